## The analyser's pages

signals-tab-spectrum = Spectrum
# Multiples of the speed of rotation.
signals-tab-orders = Orders
signals-tab-waterfall = Waterfall
# The envelope spectrum, which shows bearing faults.
signals-tab-envelope = Envelope
signals-tab-cepstrum = Cepstrum
# The path of the shaft's centre.
signals-tab-orbit = Orbit
# Noun: a measurement while the speed rises or falls.
signals-tab-run-up = Run-up
# An impact test for natural frequencies.
signals-tab-bump-test = Bump test
signals-tab-trend = Trend
signals-tab-active = Active balancing
signals-listening = Measuring for a few seconds…
signals-no-signal = No signal
# The title of a table of spectrum peaks. $channel is a name, such as "Bearing A".
signals-peak-list = { $channel }: highest lines
signals-orders-empty = An order spectrum needs a tachometer, and a few seconds of rotation.
signals-envelope-empty = The envelope needs a few seconds of signal, and a band within the signal's frequency range.
signals-orbit-empty = An orbit needs a tachometer, and a horizontal and a vertical probe at one bearing. Set their positions and directions under "Sensors", and run the rotor.
signals-speed-map-empty = A map against speed needs a tachometer and a changing speed. Run the rotor up or down.
signals-virtual-stopped = The virtual rotor is stopped. Start it in the bar above.
signals-channels-and-units = Channels and units
# The label of a reading. 1x is the vibration at the speed of rotation.
signals-channel-1x = 1x, { $channel }
# Such as "3.40 mm/s at 116°".
signals-vector = { $amplitude } { $unit } at { $phase }
signals-statistics = RMS { $rms } and peak { $peak } { $unit }. Crest factor { $crest }, skewness { $skewness }, kurtosis { $kurtosis }.
signals-speed-changing = The speed is changing. Line names and fault hints are shown when the speed is steady.
# Verb: lets the frozen display run again.
signals-release = Resume
# Verb: freezes the display.
signals-hold = Hold
# A button that stops a recording now. $seconds is its length so far.
signals-stop-recording = Stop ({ $seconds } s)
# Verb: records the signals to a file.
signals-record = Record…
signals-export-spectrum = Export spectrum…

# The label before the choice of a channel.
signals-examined = Channel
signals-examined-name = Analysed channel

## The analyser's settings

# A frequency range, from zero.
signals-range-up-to = To { $hertz } Hz
# The frequency range follows the rotor's speed.
signals-range-by-speed = Follow speed
# All frequencies.
signals-range-all = All
# Noun: the frequency range.
signals-range = Range
# Said of the order spectrum.
signals-orders-note = Sampled by shaft angle, so the lines stay sharp while the speed changes.
signals-cepstrum-note = Evenly spaced lines, such as harmonics or sidebands, give one peak here.
signals-orbit-note = The horizontal probe points to the right of the plot, and the vertical probe points up. The gap is just before the tachometer dot.
signals-window-and-averaging = Window and averaging
# Multiples of the speed of rotation, as the unit of an axis.
signals-axis-orders = Orders
signals-axis = Frequency
signals-amplitude-linear = Linear
# Power spectral density.
signals-amplitude-density = Density
signals-amplitude = Amplitude
# A cursor on one frequency.
signals-cursor-single = Single
signals-cursor-harmonics = Harmonics
signals-cursor-sidebands = Sidebands
signals-cursor = Cursor
signals-cursor-spacing = Sideband spacing
# The label of what is drawn behind the live spectrum.
signals-overlay = Overlay
signals-overlay-peak-hold = Peak hold
# A stored spectrum.
signals-overlay-stored = Stored
signals-overlay-stored-hint = Stores this spectrum for comparison. You can also open an exported spectrum.
signals-overlay-other-unit = The stored spectrum is in { $unit }, and is shown only in that unit.
# The waterfall is drawn as one curve for each spectrum.
signals-waterfall-lines = Lines
signals-waterfall-by-time = Colours against time
signals-waterfall-by-speed = Colours against speed
signals-waterfall-kind = Display
signals-waterfall-note = Lines that follow the speed are slanted. A resonance or mains hum gives a vertical line.
# A frequency band.
signals-band = Band
signals-band-automatic = Automatic
signals-band-manual = Manual
signals-band-automatic-note = The band with the sharpest impacts is chosen. Bearing impacts appear as lines in its envelope spectrum.
# The lower limit of the frequency band.
signals-band-from = Band from
# The upper limit of the frequency band.
signals-band-to = Band to
# The window function of the FFT, such as Hann.
signals-window = Window
# A frequency resolution, and the time that one spectrum takes.
signals-resolution-option = { $hertz } Hz, in { $seconds } s
signals-resolution = Resolution
# No averaging.
signals-averaging-none = None
signals-averaging-count = { $count ->
    [one] { $count } spectrum
   *[other] { $count } spectra
}
signals-averaging = Averaging
# The label before the rotor's speed.
signals-stated-speed = Rotor speed
signals-stated-speed-name = Entered speed
signals-stated-speed-note = No tachometer measures the speed. Type the speed to identify the lines. The nameplate speed is good enough.

## The run-up

signals-run-up-empty = The 1x is plotted against speed here, while the rotor runs up or coasts down.
signals-run-up-heading = Find the critical speeds
signals-run-up-needs-tach = A run-up needs a tachometer.
signals-run-up-guide-virtual = The virtual rotor runs up automatically, in 24 seconds.
signals-run-up-guide-running = Increase the speed slowly, or switch off the drive and let the rotor coast down. Never exceed the service speed.
# Verb: ends the run-up.
signals-run-up-finish = Finish
signals-run-up-guide-recording = The whole recording is analysed in one step.
signals-read-recording = Analyse the recording
signals-run-up-guide-idle = Start the measurement. Then run the rotor up, or let it coast down.
signals-run-up-begin = Start a run-up
signals-run-up-open = Open a table…
signals-run-up-open-hint = With columns for rpm, amplitude and phase
signals-run-up-delete = Delete
signals-run-up-criticals = Critical speeds

## The bump test

signals-bump-empty = The vibration after each hit is shown here, with its spectrum.
signals-bump-saved-virtual = The saved test is of the virtual rotor. It is shown only when that is the source.
signals-bump-saved-real = The saved test is of a real machine. It is not shown while the source is the virtual rotor.
signals-bump-heading = Find the natural frequencies
signals-bump-frequencies = Natural frequencies
signals-bump-guide-recording = The whole recording is analysed in one step. It must contain at least two hits.
signals-bump-guide-virtual = The virtual rotor stops, and you hit its bearing A.
signals-bump-guide-idle = Stop the rotor, and lock out the drive. Leave the sensors in place, and use a soft hammer.
signals-bump-begin = Start a bump test
signals-bump-delete = Delete
signals-bump-guide-listening = Hit the bearing housing in the sensor's direction. Wait until the hit is counted, then hit the same place again.
# Verb: hits the virtual rotor with a hammer.
signals-bump-strike = Hit
signals-bump-count = Hits: { $count } of { $wanted }
signals-bump-finish = Finish now
signals-bump-cancel = Cancel
signals-bump-rotor-turns = The tachometer shows that the rotor is rotating. Stop the rotor.
signals-bump-no-speeds = Enter the speeds under "Rotor", to compare them with these frequencies.
signals-bump-none-near = None of these natural frequencies is near a speed of this job.
signals-bump-other-directions = The machine may have other natural frequencies in another direction.

## The trend

signals-trend-empty = Levels and bearing lines are plotted against time here, after the first record.
signals-trend-heading = Monitor the machine over time
signals-trend-begin = Start a trend…
signals-trend-stop = Stop recording
signals-trend-resume = Continue recording
signals-trend-needs-source = Choose a live source first.
# A record is one measurement of the trend. $file is a file's name.
signals-trend-records = Records in { $file }: { $count }.
signals-trend-next-record = Next record in { $seconds } s.
# Verb: opens a trend.
signals-trend-open = Open…
# A new trend.
signals-trend-new = New…
# Verb. The row reads: Record [4 s] every [10 min].
signals-trend-plan = Record
signals-trend-seconds-name = Seconds per record
# Between two fields. The row reads: Record [4 s] every [10 min].
signals-trend-plan-every = every
signals-trend-minutes-name = Minutes between records
signals-trend-keep-signals = Also save each raw signal
# The label before the choice of the indicator that is plotted.
signals-trend-indicator = Plot
signals-trend-indicator-name = Indicator
# The label of two fields. The alert is the lower level, and the alarm the higher.
signals-trend-levels = Alert, alarm
signals-trend-alert-level = Alert level
signals-trend-alarm-level = Alarm level
# $indicators is a list of names, parted by commas, here and in the next.
signals-trend-over-alarm = Over the alarm level: { $indicators }.
signals-trend-over-alert = Over the alert level: { $indicators }.
signals-trend-none-over = No indicator is over its alert level.

## Active balancing

signals-active-empty = The 1x, the two masses and their history are shown here after the start.
# The positions to which the two masses should be moved.
signals-active-advised-setting = Recommended positions
# A device on the rotor that moves two masses while it turns.
signals-active-head = Balancing head
signals-active-heading = Balance while the rotor runs
signals-active-guide-head = A balancing head moves two equal masses while the virtual rotor runs, and keeps the 1x within a dead band.
signals-active-guide-person = Heavyspot monitors the 1x. When the 1x leaves the dead band, Heavyspot shows where to set two equal masses.
# The balancing head moves the masses.
signals-active-mover-head = Head
signals-active-mover-person = Operator
# The label before the choice of who moves the masses.
signals-active-mover = Moved by
signals-active-band-note = If the field is empty, the dead band is about 10 % of the initial vibration.
# Verb.
signals-active-start = Start
# The level of vibration below which nothing is moved.
signals-active-band = Dead band
# Follows the number of positions, as in "36 per rev.": per revolution.
signals-active-positions-unit = per rev.
signals-active-positions = Positions
# The label before the angles of the two masses.
signals-active-mass-angles = Masses at
signals-active-mass = Mass { $number }
signals-active-positions-note = The positions are evenly spaced from the zero mark. For a groove, enter 360.
signals-active-waiting = Waiting for the rotor
# A button with which the user confirms that the masses have been moved.
signals-active-masses-moved = I have moved the masses
signals-active-resume = Continue
signals-active-guide-turning = Keep the speed steady.
signals-active-guide-still = Run the rotor at its usual speed.
signals-active-stop = Stop trimming
signals-active-end = End active balancing
signals-active-stop-rotor = Stop the rotor before you touch the masses.
signals-active-virtual = On the virtual rotor
signals-active-fouling = A deposit builds up
# A button: a piece of the deposit breaks off.
signals-active-shed-lump = Break off a piece
