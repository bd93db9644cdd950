## The commands in the menus

command-save-as = Save as…
command-redo = Redo
command-new-quick = New quick balance
command-new-job = New job
command-open = Open…
# A verb.
command-save = Save
command-export-runs = Export runs…
command-report = Report as PDF…
command-close = Close job
command-quit = Quit
command-undo = Undo
command-delete-last-run = Delete the last run
command-delete-all-runs = Delete all runs
# This and the next four are the names of the workspaces. They are nouns.
command-balance = Balance
command-rotor = Rotor
command-signals = Signals
command-training = Training
command-tools = Tools
# Shows the lesson on the full screen, for a class.
command-present = Present the lesson
# The view in large type, to be read from the machine.
command-bench = Bench view
command-hands-free = Hands-free mode
# The help page on angle conventions and keyboard shortcuts.
command-help = Angles and shortcuts
command-log = Show the log

## The names of edits to the job. Each follows "Undo:" or "Redo:" in the menu

undo-name = Change the name
undo-notes = Change the notes
undo-units = Change the units
# The job's details: customer, site, operator and so on.
undo-record = Change the job details
undo-add-photograph = Add the photograph
undo-caption = Change the caption
undo-remove-photograph = Remove the photograph
undo-remove-past-photographs = Remove the history's photographs
undo-delete-run = Delete the run
undo-delete-runs = Delete the runs
undo-import-runs = Import the table's runs
undo-fix-record = Correct the entry
undo-next-job = Start the next job
undo-delete-job = Delete the job
undo-save-coefficients = Save the coefficients
undo-use-coefficients = Choose the coefficients
undo-forget-coefficients = Delete the saved coefficients
undo-store-calibration = Store the calibration
undo-take-calibration = Import the calibration
# In an exercise, the learner inspects the machine for a fault.
undo-visit-machine = Inspect the machine
undo-end-exercise = End the exercise
undo-run-up = Change the run-up
undo-bump-test = Change the bump test
undo-trend-settings = Change the trend's settings
undo-tool-entries = Change the tool's inputs
undo-take-reading = Take the reading

## The names of edits to the method

# Mounts the rotor at another angle on its coupling.
undo-seat = Remount the rotor
undo-static-balance = Change the static balance
undo-targets = Change the targets
undo-method = Change the method

## The names of edits to the rotor

undo-rotor = Change the rotor
undo-direction = Change the direction
undo-tolerance = Change the tolerance
undo-plane-count = Change the number of planes
undo-plane-roles = Choose the planes
undo-fitting = Change the correction method
undo-mass-limit = Change the mass limit
undo-machine = Change the machine

## The names of edits to a run

undo-fit-weights = Fit the weights
undo-add-run = Add the run
undo-reading = Change the reading
undo-repeat-run = Repeat the run
undo-try-another-mass = Try another mass
undo-confirm-reading = Confirm the reading
undo-run = Change the run

## The names of edits to the set-up

undo-source = Change the source
undo-loop-back = Change the loop-back test
undo-add-sensor = Add the sensor
undo-remove-sensor = Remove the sensor
undo-calibration = Change the calibration
undo-calibration-of-runs = Change the calibration of the runs
undo-phase-sense = Change the phase sense
undo-simulated-faults = Change the simulated faults
undo-setup = Change the set-up

## The titles of a job's steps

app-step-quick = Set-up
app-step-method = Method
# A propeller's static balance, on a balancing stand.
app-step-stand = Static balance
app-step-rotor = Rotor
app-step-sensors = Sensors
# A step that shows the hidden unbalance and faults of an exercise, once it is over.
app-step-debrief = Review
# A noun.
app-step-report = Report
app-step-correction = Correction
# A noun: a further, small correction after a check run.
app-step-trim = Trim { $number }
app-step-result = Result { $number }

## What to do for a run. Several of these are put one after another

instruction-speed-at = Run the rotor at { $rpm } rpm.
instruction-speed-at-most = Run the rotor at about { $rpm } rpm or less.
instruction-speed-slow = Run the rotor at 1/7 of the balancing speed or less.
instruction-speed-any = Run the rotor at a steady speed that you can repeat.
instruction-speed-as-before = Run the rotor at the same speed.
instruction-speed-each = Run the rotor at each speed.
instruction-restore-removed-mass = Mass was removed after this run. If the mass cannot be put back, do not repeat this run: start the job again.
# In this and the next, $run is the name of a later run, such as "Trial 2".
instruction-restore-bare = To repeat this run, first undo what was fitted for { $run }. The rotor must have no added weight.
instruction-restore-own-weights = To repeat this run, first undo what was fitted for { $run }. The rotor must have only the weights of this run.
instruction-stop = Stop the rotor.
# Follows "Stop the rotor.", after an index run.
instruction-turn-back-to-fit = Turn the rotor back to its mounting position of the initial run.
instruction-keep-trial = Leave the trial weights on.
instruction-take-off-trial = Take off all the trial weights.
instruction-keep-calibration = Leave the calibration weight on.
instruction-take-off-calibration = Take off the calibration weight.
instruction-keep-earlier = Leave the earlier weights on.
instruction-take-off-earlier = Take off all the earlier weights.
# For an aircraft's piston engine. Cut-off is a position of the mixture control.
instruction-safety-propeller = Before you touch a blade: ignition off, key out, mixture at cut-off. Always assume that the engine can start. Chock the wheels, tie down the cables, and keep everyone away from the propeller.
instruction-safety = If the rotor has no zero mark, mark 0° now. Fit a guard, and stay out of the plane of rotation while the rotor runs.
instruction-turn-back-to-run = Turn the rotor back to its first mounting position.
# $place is a name, such as "Bearing A".
instruction-place-sensor = Put the sensor on { $place }.
instruction-type = Then type the readings.
instruction-record = Record the signal, and choose the file.
instruction-read = Then take the reading.
instruction-read-virtual-at = Take the reading. The virtual rotor runs at { $rpm } rpm automatically.
instruction-read-virtual = With the virtual rotor, you only need to take the reading.
instruction-leave-weights = Do not change the weights.
instruction-point-unread = { $point } has no reading yet.
instruction-read-recording = Then take the reading from a recording.
instruction-move-sensor = Stop the rotor, and move the sensor to { $place }.
instruction-read-next = Then take the next reading.
# $weights is a list of weights, each with its mass and place.
instruction-take-off-loose = First take off { $weights }.
instruction-initial-repeat = Stop the rotor and start it again. Change nothing.
instruction-initial-propeller = Take off old dynamic balance weights. Never take off the static balance weights.
instruction-initial-with-weights = Enter the weights that are on the rotor.
instruction-initial = Do not fit a weight yet.
instruction-slow-roll = Change nothing on the rotor. Rotate it slowly, so that the probes measure only its runout.
# In this and the next, $angle has its degree sign. The fixture is the mandrel or the coupling.
instruction-index-with-rotation = Stop the rotor. With no weight added, turn the rotor on its fixture by { $angle } with rotation. The tachometer mark stays on the fixture.
instruction-index-against-rotation = Stop the rotor. With no weight added, turn the rotor on its fixture by { $angle } against rotation. The tachometer mark stays on the fixture.
instruction-calibration-next = Stop the rotor. Take off the last weight, and fit this weight exactly at its angle.
instruction-calibration-first = Stop the rotor, and fit this weight exactly at its angle.
# In this and the next seven, $count is the number of trial weights to fit.
instruction-trial-first = { $count ->
    [one] Stop the rotor, and fit this trial weight firmly.
   *[other] Stop the rotor, and fit these trial weights firmly.
}
instruction-trial-keep-old = { $count ->
    [one] Stop the rotor. Leave the old weights on, and also fit this trial weight.
   *[other] Stop the rotor. Leave the old weights on, and also fit these trial weights.
}
instruction-trial-take-off-old = { $count ->
    [one] Stop the rotor. Take off the old weights, and fit this trial weight.
   *[other] Stop the rotor. Take off the old weights, and fit these trial weights.
}
instruction-trial-take-off-all = { $count ->
    [one] Stop the rotor. Take off all the earlier weights, and fit this trial weight.
   *[other] Stop the rotor. Take off all the earlier weights, and fit these trial weights.
}
instruction-trial-take-off-last = { $count ->
    [one] Stop the rotor. Take off the last trial weight, and fit this trial weight.
   *[other] Stop the rotor. Take off the last trial weights, and fit these trial weights.
}
instruction-trial-keep-correction = { $count ->
    [one] Stop the rotor. Leave the correction weights on, and also fit this trial weight.
   *[other] Stop the rotor. Leave the correction weights on, and also fit these trial weights.
}
instruction-trial-after-removal = { $count ->
    [one] Stop the rotor. Leave the rotor as it was in the last trial run, and fit this trial weight.
   *[other] Stop the rotor. Leave the rotor as it was in the last trial run, and fit these trial weights.
}
instruction-trial-keep-last = { $count ->
    [one] Stop the rotor. Leave the last trial weight on, and also fit this trial weight.
   *[other] Stop the rotor. Leave the last trial weights on, and also fit these trial weights.
}
# $refit is one or more sentences with no last full stop, such as "Move 5 g from 30° to 210°".
instruction-check-refit = Stop the rotor. { $refit }. Check that everything is tight.
instruction-check = Check that everything is tight.

## A step's main button, where a result is withheld

# $run is a name, such as "Trial 1".
app-way-out-repeat = Repeat { $run }
app-way-out-new-trials = Make new trial runs
app-saved-coefficients-dropped = The saved coefficients are no longer used. If that was a mistake, choose "{ $undo }" in the menu "{ $menu }".
# The offset is the angle by which the tachometer has moved since the coefficients were saved.
app-way-out-store-offset = Store the offset
app-way-out-enter-rotor = Enter the rotor data
app-way-out-second-plane = Balance in two planes

## Typed readings

# In this and the next, $point is a name, such as "Bearing A".
app-typed-needs-amplitude = Enter the amplitude of { $point }.
app-typed-needs-phase = Enter the phase of { $point }.

## Live readings

app-reading-needs-mass = Enter the mass of the weight first.
# Such as "4.81 at 120°".
app-reading-with-no-unit = { $amplitude } at { $phase }
app-reading-signal-not-kept = The reading was taken, but its signal was not saved

app-spectrum-of-initial-run = Initial run, { $point }

## Corrections, and the next job

app-runs-full-title = No more runs can be added
app-runs-full = { $count ->
    [one] A job can have up to { $count } run.
   *[other] A job can have up to { $count } runs.
}
app-machine-calibrated = The machine is calibrated. From now on, one run gives the correction.
# $statement is a sentence with no full stop, such as "The trial weight is still on".
app-record-fixed = Recorded: { $statement }. The job is calculated again.
app-history-full-title = The history is full
app-history-full = { $count ->
    [one] A profile can have up to { $count } job. Delete some jobs, or start a new profile.
   *[other] A profile can have up to { $count } jobs. Delete some jobs, or start a new profile.
}

# $mass and $limit have their units.
app-overload = Plane { $plane } would have { $mass } in total, which is over its limit of { $limit }.
app-overload-take-off = First take off the weights that are in this plane.

## The bench view, which has large type and little room

# The readings of the run $run, less the runout.
app-bench-compensated = { $run }, compensated
# Marks a figure that is being measured now, and is not from a stored run.
app-bench-live = Live
app-bench-awaits-rotor = Waiting for the rotor
app-bench-settling = The reading starts soon. If this weight is not fitted yet, stop the rotor.
app-awaits-steady-speed = Waiting for steady speed
app-taking-reading = Taking the reading
app-bench-unreliable = Reading not reliable
app-bench-taken-with-warning = Reading taken, with a warning
app-bench-taken = Reading taken
app-bench-calculating = Calculating…
app-bench-not-final = The rotor was changed in later runs, so this is not the final result.

## The bench view's weights

app-bench-withheld = No correction can be given
# $reason is a whole sentence.
app-bench-refusal = Plane { $plane }: { $reason }
app-bench-cannot-fit = The weights cannot be fitted
app-bench-already-checked = This check run is already done. Do not fit these weights again.
app-bench-in-tolerance = The rotor is already in tolerance.
# "Moved" is on the screen: the user dragged the weights in the drawing.
app-bench-moved-by-hand = These weights were moved manually.
app-bench-needs-mass-back = This correction is valid only if the removed mass is put back.
# $forecast is a whole sentence.
app-bench-poor-forecast = { $forecast } Do not fit permanent weights yet.
app-bench-nothing-to-fit = Nothing to fit
# $radius has its unit, and may be a list.
app-bench-plane-radius = Plane { $plane }, radius { $radius }
app-bench-plane-trial-radius = Plane { $plane }, at the trial weight's radius
app-bench-plane = Plane { $plane }
app-bench-count-same-way = Count all angles in the same direction from the zero mark.
# In this and the next three, $end is the letter A or B.
app-bench-count-clockwise-with = Count clockwise from the zero mark, seen from end { $end }: with rotation.
app-bench-count-clockwise-against = Count clockwise from the zero mark, seen from end { $end }: against rotation.
app-bench-count-anticlockwise-with = Count anticlockwise from the zero mark, seen from end { $end }: with rotation.
app-bench-count-anticlockwise-against = Count anticlockwise from the zero mark, seen from end { $end }: against rotation.

## What hands-free running is doing

app-hands-free-no-source = Hands-free mode needs a live signal
app-hands-free-awaits-user = Waiting for you
app-hands-free-stop-to-go-on = Stop the rotor for the next step
app-hands-free-awaits-stop = Waiting for the rotor to stop
app-hands-free-awaits-start = Waiting for the rotor to start
app-hands-free-awaits-speed = Waiting for { $rpm } rpm
app-hands-free-awaits-slow-roll = Waiting for a slow roll under { $rpm } rpm

## Whether the live source is ready

app-channel = Channel { $number }
app-input-has-signal = { $sensor } has a signal.
app-input-samples-lost = { $count ->
    [one] Samples were lost { $count } time. The reading restarts after each loss.
   *[other] Samples were lost { $count } times. The reading restarts after each loss.
}
app-input-no-tach = No steady tachometer pulses yet. Run the rotor, and check the aim and the channel of the tachometer.
# A line is a peak in the spectrum.
app-input-no-line = The spectrum has no clear line near the balancing speed yet. Run the rotor at that speed.
app-input-tach-speed = The tachometer reads { $rpm } rpm.
app-input-line-speed = The 1x is at { $rpm } rpm.
app-input-tach-off-speed = The tachometer reads { $rpm } rpm, but the balancing speed is { $balancing_rpm } rpm.
app-input-line-off-speed = The 1x is at { $rpm } rpm, but the balancing speed is { $balancing_rpm } rpm.
app-input-no-source = No source is connected.
app-input-connecting = Connecting to the source…
# $cause is a whole sentence.
app-input-failed = { $cause } Heavyspot tries to connect again every second.
app-input-one-channel = The source has one channel, but a reading needs a vibration channel and a tachometer channel. If you have no tachometer, set this under "Method".
app-input-too-few-channels = { $count ->
    [one] The source has { $count } channel. Give a channel to each sensor, and to the tachometer if there is one.
   *[other] The source has { $count } channels. Give a channel to each sensor, and to the tachometer if there is one.
}

## Sound cards

# $flaw is one or more whole sentences.
app-loop-back-failed = Channel { $channel } failed the loop-back test. { $flaw } Then repeat the test.
app-default-input = The system's default input is now "{ $input }". Choose a sound card by its name, so that the job always uses that card.

## The check of the wiring

# The name of the tachometer, in a list of sensors.
app-tap-tach = Tach
app-tap-sensor = With the rotor stopped, tap the sensor "{ $sensor }" lightly, twice, a second apart.
app-tap-turn-rotor = Isolate the drive. Turn the rotor by hand, so that the mark passes the tachometer twice.
app-tap-parts-missing = Check the cable and the power supply of each part that was not detected, and the aim of the tachometer. Then start again.
app-tap-other-wiring = Every part works, but the cables do not match the channel settings.
app-tap-all-well = Every part works, and is on the correct channel.
app-tap-heard-once = Channel { $channel } responded. Repeat once.
app-tap-heard-alike = Channels { $first } and { $second } responded equally. Touch only one part, and more lightly.
app-tap-heard-taken = Channel { $channel } responded, but it was already found for "{ $sensor }". If you tapped another sensor, one of the two sensors does not work.

## Readings from recordings

# "Tach" is column-role-tach.
app-recording-needs-tach = No column has the role "Tach". Choose a column, or set up the job with no tachometer.
app-recording-needs-vibration = A reading needs a vibration channel.
app-recording-channel-twice = Each channel can have only one role.

app-recording-no-reading = The recording gave no reading

## Active balancing

app-active-needs-live-source = A recording does not respond when the masses move. Choose a live source.
app-active-needs-tach = Active balancing needs a tachometer.
app-active-needs-directions = Enter the direction of rotation and the counting direction under "Rotor".
app-active-needs-settings = Enter the dead band, the number of positions and both angles.
app-active-ended-by-edit = Active balancing has ended, because the rotor or the set-up was changed.
app-active-ended-by-job = Active balancing has ended, because the job needs the signal source.

app-active-last-reading = Last 1x
# Labels the angles of the balancing head's two movable weights.
app-active-masses = Masses
app-active-capacity = Capacity in use
# A noun: how often the masses have been moved.
app-active-moves = Moves
# The vibration below which the masses are not moved.
app-active-dead-band = Dead band
# One of the balancing head's two movable weights.
app-active-mass = Mass { $number }
app-active-history = History of the 1x. A dot marks a move
app-active-leave-mass = Leave mass { $number } at { $angle }.
app-active-move-mass = Move mass { $number } from { $old_angle } to { $new_angle }.
app-active-no-signal = There is no clear 1x above the noise. Check that the sensor is connected.
# $first and $last are amplitudes.
app-active-other-sensor-worse = The vibration at { $sensor } has increased from { $first } to { $last } { $unit }. One balancing head corrects only one plane.
app-active-influence = Both masses together can cancel about { $amplitude } { $unit }.

## The analyser's diagrams

# Heads the column that names each peak of the spectrum, such as "2x".
app-peaks-line = Line
# Multiples of the shaft's speed.
app-orders-axis = Orders
app-orders-title = { $sensor }: order spectrum
# The unit of a peak amplitude, such as "g peak".
app-envelope-unit = { $unit } peak
# Decibels relative to 1 of the unit.
app-envelope-decibels = dB re 1 { $unit }
# This and the next mark the two ends of a frequency band.
app-envelope-band-start = From
app-envelope-band-end = To
app-envelope-title = { $sensor }: envelope spectrum
# The frequency band from which the envelope was taken.
app-envelope-band-title = Band: { $lowest } to { $highest } Hz
app-cepstrum-axis = Quefrency, ms
app-cepstrum-one-turn = 1 revolution
# The spacing of a family of peaks in the spectrum.
app-cepstrum-spacing = Lines { $hertz } Hz apart
app-cepstrum-title = { $sensor }: cepstrum
# Marks the place on the orbit at which the tach pulse comes.
app-orbit-tach = Tach
# The names of the sensors on the two axes.
app-orbit-title = X: { $horizontal }. Y: { $vertical }
app-orbit-filtered-title = 1x only
app-trend-spectra-title = Spectra, on a square-root scale

# Stands in place of the unit of an uncalibrated waveform.
app-unit-input-level = input level

app-waterfall-title = { $sensor }: the highest line is { $amplitude } { $unit }
# Names the axis along which spectra are stacked.
app-waterfall-time-label = Seconds
# The unit of a colour map's time axis.
app-waterfall-time-unit = seconds

## Run-ups and trends

app-run-up-failed = The run-up gave no result
app-run-up-too-narrow = The measured speed changed too little. Check the tachometer channel, and run the rotor up or down through a wide speed range.

app-trend-other-sensors = The sensors or the calibration of the source are not the same as at the start of the trend.
app-trend-stop-to-open = A trend is being recorded. Stop the recording first.
app-trend-damaged = Damaged records were left out: { $count }.

## The bump test

app-bump-clipped = The last hit was clipped, so only the signal after the clipping was used. Hit more softly.
app-bump-double-hit = The last hit was a double hit, so only the part of the signal with no hit was used.
app-bump-level-axis = % of the peak
app-bump-last-blow = Last hit
app-bump-needs-sensor = Choose a channel for a sensor, under "Sensors".
app-bump-too-few-blows = Fewer than two good hits were found. A hit must be four times as large as the vibration before the hit.
app-bump-no-agreement = The hits have no natural frequency in common. Hit the same place each time, in the same direction.
app-bump-failed = The bump test gave no result

## The tools' tables and live readings

# The suggested name of a surface whose runout is measured.
app-tool-new-surface = Surface { $number }
app-tool-needs-phases = Live readings need a tachometer, one speed, and an input for each sensor.
app-tool-needs-coefficients = Live readings need this rotor's influence coefficients. Make the trial runs first, under "Balance".
app-tool-too-many-planes = These tools work with one or two planes.
# Both values are in rpm.
app-tool-other-speed = The rotor ran at { $rpm } rpm, but the coefficients are for { $coefficients_rpm } rpm.
app-tool-other-instrument = The coefficients were measured with another instrument.
app-tool-other-virtual-rotor = The coefficients were measured with another kind of rotor (one real, one virtual).
app-tool-other-device = The coefficients were measured with another device.
app-tool-other-channel = The coefficients were measured with another channel.
app-tool-other-tach-edge = The coefficients were measured with another tachometer edge.
app-tool-other-tach-pulses = The coefficients were measured with another number of tachometer pulses.
app-tool-other-calibration = The coefficients were measured with another calibration.
app-tool-channel-missing = A sensor's channel is missing.

app-tool-no-reading = The reading was not taken
app-tool-table-taken = The table replaces this tool's readings. "Undo" restores the old readings.
app-tool-paste-refused = The pasted text is not a table for this tool

## Exercises

# The suggested title of a new exercise.
app-new-exercise-title = My exercise

## The titles of the dialogs that ask for a file

app-choose-open = Open a profile, a table, a recording or a trend
app-choose-save = Save the profile
app-choose-replay = Replay a recording
app-choose-reading = Take the reading from a recording
app-choose-record = Record to a WAV file
app-choose-export-runs = Export the runs (csv, xlsx or ods)
app-choose-export-spectrum = Export the spectrum
app-choose-import = Import a table of readings
app-choose-trend = Start a trend in a new file
app-choose-report = Save the report
app-choose-photograph = Add a photograph (JPEG or PNG)
app-choose-logo = Choose the company logo (JPEG or PNG)
app-choose-calibration = Import the calibration from another profile
app-choose-edit-exercise = Open an exercise for editing
app-choose-save-exercise = Save the exercise
# A sketch is a program for an Arduino board.
app-choose-sketch = Save the sketch of the Heavyspot kit
app-choose-picture = Save the picture

## Opening files. The texts named app-busy are shown while the user waits

app-not-opened = The file was not opened
app-busy-opening = Opening
app-trend-running-title = A trend is being recorded
app-trend-running = Stop the recording first. All records so far are saved.
app-no-calibration-in-file = This profile contains no hard-bearing calibration for this number of sensors and planes.

## Tables of runs

app-table-first-sensor = Sensor 1
# $runs lists the kinds of run, and $planes is a number.
app-table-summary = Runs: { $runs }. Planes: { $planes }.
app-table-paste-refused = The pasted text is not a table of runs
app-table-pasted-recordings = The table names recordings, which are found through the table's folder. Open the table's file instead.
app-table-not-pasted = The table was not pasted
# The suggested name of a job that is made from a pasted table.
app-table-pasted-job-name = Pasted runs
app-busy-saving-layout = Saving the table's layout
# $error is a whole sentence.
app-table-layout-not-kept = The table's layout was not saved. { $error }
app-table-needs-job = The table names recordings. Start or open a job, set the role of each channel under "Sensors", and open the table again.
app-table-taken = The table's runs replace the runs of this job. Their angles use this rotor's counting direction. "Undo" restores the old runs.

## Saving files

app-not-saved = The file was not saved
# This and the next three are suggested file names. Use no slash, colon or other punctuation.
app-file-name-runs = { $job } runs
app-file-name-spectrum = { $job } spectrum
app-file-name-report = { $job } report
app-file-name-exercise = { $exercise } exercise
app-busy-finding-file = Looking for the file
app-report-saved = The report was saved
app-busy-opening-report = Opening the report
app-no-viewer-title = No PDF viewer could be started
app-no-viewer = Open this file in your own viewer: { $path }
app-no-spectrum = There is no spectrum yet.
app-busy-saving = Saving
# Says that the file $path was saved.
app-saved = Saved { $path }.

## Photographs and the letterhead

app-photograph-not-added = The photograph was not added
app-photograph-needs-job = A photograph belongs to a job. Start or open a job first.
app-busy-reading-photograph = Reading the photograph
app-photograph-added = Photograph { $number } was added to the report.
app-busy-reading-logo = Reading the logo
app-logo-not-changed = The logo was not changed
app-busy-saving-letterhead = Saving the letterhead
# $error is a whole sentence.
app-letterhead-not-kept = The letterhead was not saved. { $error }
app-photographs-too-many = { $count ->
    [one] A job can have up to { $count } photograph. Remove one first.
   *[other] A job can have up to { $count } photographs. Remove one first.
}
app-photographs-too-large = A profile can have up to { $megabytes } MB of photographs, including its history. Remove the photographs of earlier jobs under "Coefficients and history", in the Report step.

## The copy of unsaved work

# $error is a whole sentence.
app-autosave-failed = Unsaved work is not being backed up, so save often. { $error }
# This and the next are items in a list of unsaved work that was found after a crash.
app-recover-job = { $count ->
    [one] The job { $job }, with { $count } run
   *[other] The job { $job }, with { $count } runs
}
app-recover-exercise = The exercise { $exercise }
app-busy-deleting = Deleting
app-recover-not-deleted = The backup was not deleted
app-recover-more = There is more unsaved work. Start Heavyspot again to restore it.

## Other notices and failures

# $task is an English name, as it is in the log. "Show the log" is command-log.
app-task-panicked = An error in Heavyspot stopped the task "{ $task }". The job is unchanged. Save the job now. For details, choose "Show the log" in the Help menu.
app-task-panicked-title = A task was not finished
# Says that the signal was recorded to the file $path.
app-recorded = Recorded { $path }.
app-recording-stopped = The recording stopped
app-stale-runs-removed = Runs that no longer match the job were deleted. "Undo" restores them.
app-stale-runs-filed = The rotor was changed after its initial run, so a new initial run is needed. The job so far is in the history.
app-busy-saving-preferences = Saving the preferences
# $error is a whole sentence.
app-preferences-not-kept = The preferences were not saved. { $error }

app-task-not-begun = The task could not be started

app-no-settings-folder = This system has no folder for settings.
app-busy-opening-log = Opening the log
app-no-log = There is no log
