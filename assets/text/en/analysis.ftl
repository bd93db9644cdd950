## Window functions of a spectrum

taper-hann = Hann
taper-flat-top = Flat top
taper-rectangular = Rectangular

## What was wrong with the signal of a reading

signal-issue-clipped = The signal is clipped, so the reading is wrong. Reduce the input gain, and repeat every run at the new gain.
signal-issue-dead = There is no signal. Check the sensor, its cable and its power supply.
signal-issue-gaps = { $count ->
    [one] Samples were lost in { $count } place. Those revolutions were left out or filled in. If this happens again, close other programs or reduce the sample rate.
   *[other] Samples were lost in { $count } places. Those revolutions were left out or filled in. If this happens again, close other programs or reduce the sample rate.
}
signal-issue-unsteady-speed = The speed changed by { $percent } % during the reading. Keep the speed steady, and the same in every run.
signal-issue-drift = The 1x drifted during the reading. Let the machine warm up, measure for longer, and check for looseness, a rub or a resonance.
signal-issue-faint = There is no steady 1x above the noise, so the phase is not reliable. Measure for longer, or at a higher speed.
# $counts counts steps of the analogue-to-digital converter, and has a decimal.
signal-issue-few-counts = The 1x is only { $counts } steps of the A/D converter, so the resolution is poor. Increase the gain, choose a smaller range, or use a more sensitive sensor.
# A beat is a slow rise and fall of the vibration. Mains hum is interference from the electricity supply.
signal-issue-beat-remains = A nearby machine or mains hum causes a beat with the 1x every { $seconds } s. Too few beats were measured to remove it fully. Measure for longer, or stop the nearby machine.
signal-issue-beat-removed = A nearby machine or mains hum causes a beat with the 1x every { $seconds } s. The beat was removed, but it is safer to stop the nearby machine.
# $missed and $strays count pulses: those that did not come, and those that came with no mark.
signal-issue-tach-missed = The tachometer pulses were irregular ({ $missed } missing). The reading is corrected for this. Clean the mark, cover shiny parts of the shaft, and aim the tachometer again.
signal-issue-tach-strays = The tachometer pulses were irregular ({ $strays } extra). The reading is corrected for this. Clean the mark, cover shiny parts of the shaft, and aim the tachometer again.
signal-issue-tach-missed-and-strays = The tachometer pulses were irregular ({ $missed } missing, { $strays } extra). The reading is corrected for this. Clean the mark, cover shiny parts of the shaft, and aim the tachometer again.
signal-issue-tach-patchy = The tachometer pulses were steady in only { $percent } % of the signal. The rest was not used. Check the tachometer, and measure at a steady speed.
signal-issue-tach-coarse = The tachometer edge lies between samples that are { $degrees }° apart, which increases the uncertainty. Use a higher sample rate.
signal-issue-tach-smooth = The tachometer signal is a smooth wave, not a pulse. Check that the channel does not carry mains hum or a vibration signal.
signal-issue-tach-ambiguous = The tachometer detects several similar marks per revolution, so the phase may refer to a different mark in each run. Cover all marks except one, or make one mark wider.
# $times is a whole number from 2 up.
signal-issue-speed-multiple = The tachometer reads { $times } times the balancing speed. It may be counting blades or bolts. Leave only one mark, set { $times } pulses per revolution, or correct the balancing speed.
signal-issue-cut-short = The file is shorter than its header states. The available data was used.

signal-issue-no-tach = There is no usable tachometer signal on channel { $channel }: it has no steady pulses. Check the channel, the tachometer and its mark.

# A line is a peak of the spectrum.
signal-issue-no-line = The spectrum has no clear, steady line within { $percent } % of { $rpm } rpm. Check the balancing speed, and that the signal contains at least { $turns } revolutions.

## The loop-back test, in which a sound card's output plays into its inputs

loop-failure-rate-too-low = The loop-back test needs a sample rate of { $hertz } Hz or more.
loop-failure-nothing-heard = No input received the test signal. Check the cable, the selected output and its volume.
loop-failure-interrupted = Samples were lost during the test. Close other programs, and measure again.
loop-flaw-not-connected = The test signal was not received.
loop-flaw-clipped = The test signal is clipped. Reduce the output volume.
loop-flaw-noisy = The test signal is too weak. Increase the output volume.
loop-flaw-automatic-gain = Automatic gain or a limiter is on, so runs cannot be compared. Switch off all sound enhancements.
loop-flaw-noise-suppression = Noise suppression is on, which removes steady vibration. Switch off all sound enhancements.
loop-flaw-irregular = The frequency response is not flat. Use a cable, and switch off equalisers and other effects.

## The bump test, in which the machine at rest is struck

# A hit is one strike with the hammer.
blow-refused-turning = A hit was not used, because the tachometer shows that the rotor is rotating. Stop the rotor.
blow-refused-no-ringing = A hit was not used, because no free vibration followed. Check that the sensor is fixed firmly, and hit in the sensor's direction.
blow-refused-clipped = A hit was not used, because the signal was clipped. Hit more softly, or reduce the input gain.

# A cell of a table: so many of all the hits showed this frequency.
natural-blows-shown = { $shown } of { $blows }
# These two are heads of columns. Hits are strikes with a hammer.
natural-head-damping = Damping
natural-head-blows = Hits
natural-spectrum-title = Average spectrum. Hits: { $blows }

# In these three, $natural_rpm is $hertz again, in rpm.
natural-near-balancing-speed = The balancing speed of { $rpm } rpm is near the natural frequency at { $hertz } Hz ({ $natural_rpm } rpm). There, a small change of speed changes the readings greatly. Balance at a speed further from this frequency.
natural-near-both-speeds = The balancing and service speed of { $rpm } rpm is near the natural frequency at { $hertz } Hz ({ $natural_rpm } rpm). Readings may not be repeatable, and a small unbalance causes high vibration. Change the speed, or the stiffness of the supports.
natural-near-service-speed = The service speed of { $rpm } rpm is near the natural frequency at { $hertz } Hz ({ $natural_rpm } rpm). There, a small unbalance causes high vibration. Change the speed, or the stiffness of the supports.
# These three name a speed on a chart: the balancing speed, the service speed, or both.
natural-mark-both-speeds = Balancing, service
natural-mark-balancing-speed = Balancing
natural-mark-service-speed = Service

natural-report-heading = Bump test
natural-report-table = Natural frequencies

## Machine faults

machine-fault-unbalance = Unbalance
machine-fault-misalignment = Misalignment
machine-fault-looseness = Looseness
machine-fault-resonance = Resonance
machine-fault-blade-pass = Blade pass
machine-fault-gears = Gear mesh
machine-fault-electrical = An electrical fault
machine-fault-outer-race = A damaged outer race
machine-fault-inner-race = A damaged inner race
machine-fault-ball = A damaged ball or roller
machine-fault-cage = A damaged cage
machine-fault-bearing = Bearing damage
# These are headlines for a fault that the signal suggests.
suspect-unbalance = Possibly unbalance
suspect-misalignment = Possibly misalignment
suspect-looseness = Possibly looseness
suspect-resonance = Possibly resonance
suspect-blade-pass = Possibly blade pass
suspect-gears = Possibly gear mesh
suspect-electrical = Possibly an electrical fault
suspect-outer-race = Possibly a damaged outer race
suspect-inner-race = Possibly a damaged inner race
suspect-ball = Possibly a damaged ball or roller
suspect-cage = Possibly a damaged cage
suspect-bearing = Possibly bearing damage

## The evidence for a fault, from the spectrum. A line is a peak of the spectrum.

symptom-unbalance = The 1x is { $percent } % of the overall level. A bent shaft gives the same signal.
symptom-harmonics = { $count ->
    [one] { $count } strong harmonic.
   *[other] { $count } strong harmonics.
}
symptom-harmonics-and-halves = { $count ->
    [one] { $count } strong harmonic, and half orders.
   *[other] { $count } strong harmonics, and half orders.
}
symptom-misalignment = The 2x is { $second_percent } % of the overall level, and the 3x is { $third_percent } %.
symptom-second-on-mains = The 2x is at a mains frequency. If the 2x disappears as soon as the power is switched off, the cause is electrical.
# These five follow symptom-order or symptom-order-with-sidebands, and speak of that line.
symptom-order-is-teeth = This order equals the number of gear teeth.
symptom-order-is-blades = This order equals the number of blades.
symptom-order-may-be-teeth = A gear with this number of teeth would cause the line.
symptom-order-on-mains = The line is also at a mains frequency, but this number of blades would cause the same line.
symptom-order-may-be-blades = This number of blades would cause the line.
symptom-order-with-sidebands = There is a line at { $order }x, with sidebands 1x apart.
symptom-order = There is a line at { $order }x.
symptom-mains = There is a line at { $hertz } Hz, which is a mains frequency. If the line remains with the machine off, it is mains hum in the wiring.

## The evidence for bearing damage. $symbol names a defect frequency: BPFO, BPFI, 2 BSF or FTF.

# $harmonics and $sidebands are counts.
symptom-envelope-line = The envelope spectrum has a line at { $hertz } Hz, { $times } times the level around it (harmonics: { $harmonics }, sidebands: { $sidebands }).

# These five follow symptom-envelope-line, and speak of that line. A bearing is named by a letter.
symptom-two-parts = The line could be { $symbol } or { $other_symbol }, so the damaged part is uncertain.
symptom-part-without-impacts = The line is { $symbol }, but the signal has no sharp impacts, so the damaged part is uncertain.
symptom-part-without-speed = The line may be { $symbol }, but the speed is not confirmed, so the damaged part is uncertain.
symptom-part-of-both-bearings = The line is { $symbol } of bearing { $first } and of bearing { $second }.
symptom-part-of-bearing = The line is { $symbol } of bearing { $bearing }.
# One of the next four follows it.
symptom-impacts = Impacts repeat at { $hertz } Hz ({ $order }x), which is not a multiple of the shaft speed. A pulsed drive or another shaft can also cause this.
symptom-ball-or-cage = This frequency is FTF. A damaged ball or a damaged cage can cause it.
symptom-part-too-few-lines = { $symbol } is at this frequency, but there are too few harmonics and sidebands to identify the part.
symptom-needs-bearing-data = Enter the bearing data to identify the damaged part.
symptom-fits-no-part = This frequency matches no part of the bearings that were entered.
symptom-knock = There is an impact in every second revolution. A rub can also cause this.

## What the search for faults could not judge

symptom-doubt-too-short = The signal contains too few revolutions to separate the orders.
# Both values are in rpm.
symptom-doubt-speed-differs = There is no line at { $rpm } rpm, but a strong line at { $found_rpm } rpm. Check the speed.
symptom-doubt-speed-on-mains = The line at { $rpm } rpm is at a mains frequency, so it may be mains hum and not the 1x.
symptom-doubt-no-speed = No shaft speed from { $least_rpm } to { $most_rpm } rpm was found in the signal, so the fault hints are less certain. Check that the machine is running, and check its speed.
symptom-doubt-part-on-order = Impacts repeat at { $order }x, and { $symbol } is at the same frequency. The cause may be the shaft or the bearing.
symptom-doubt-part-on-mains = Impacts repeat at { $hertz } Hz, a multiple of the mains frequency, and { $symbol } is at the same frequency. If the impacts remain with the machine stopped, they are electrical. If not, measure again at another speed.

symptom-true-speed = The signal suggests a true speed of { $rpm } rpm.

## Names of the lines in a spectrum. Keep them short.

line-name-blade-pass = { $order }x blade pass
line-name-gear-mesh = { $order }x gear mesh
# The frequency of the electricity supply.
line-name-mains = mains
line-name-mains-multiple = { $times } × mains
# The values are such as "BPFO A".
line-name-either = { $first } or { $second }

## The data of a rolling bearing

rolling-bearing-element-too-large = The ball or roller diameter must be smaller than the pitch diameter.
rolling-bearing-orders-impossible = Enter the values per revolution of the shaft. FTF must be at most 0.5, and BPFO at most BPFI.

rolling-bearing-makers-differ = Bearings with the same number have different balls from different manufacturers. Use your manufacturer's data if you have it.

## Machine classes and severity zones. Rigid, flexible and soft describe the machine's support.

machine-class-medium-rigid = ISO 20816-3, 15 to 300 kW, rigid
machine-class-medium-flexible = ISO 20816-3, 15 to 300 kW, flexible
machine-class-large-rigid = ISO 20816-3, over 300 kW, rigid
machine-class-large-flexible = ISO 20816-3, over 300 kW, flexible
machine-class-1 = ISO 10816-1, class I: small
machine-class-2 = ISO 10816-1, class II: medium
machine-class-3 = ISO 10816-1, class III: large, rigid
machine-class-4 = ISO 10816-1, class IV: large, soft
severity-zone-a = zone A
severity-zone-b = zone B
severity-zone-c = zone C
severity-zone-d = zone D
# These four say what a zone means, and follow its name.
severity-meaning-a = as a new machine
severity-meaning-b = fit for long-term operation
severity-meaning-c = not fit for long-term operation
severity-meaning-d = high enough to cause damage

## A run-up, and its critical speeds

# $times is the amplification factor at a critical speed.
critical-found = { $times ->
    [one] { $rpm } rpm, amplification factor { $times }.
   *[other] { $rpm } rpm, amplification factor { $times }.
}
critical-found-coarsely = { $times ->
    [one] { $rpm } rpm, amplification factor { $times } or more (the speed steps are too large for an exact value).
   *[other] { $rpm } rpm, amplification factor { $times } or more (the speed steps are too large for an exact value).
}
critical-none = No critical speed was found in this range.
critical-amplitude-title = { $sensor }: 1x against speed
critical-phase-title = Phase
# The title of a polar plot.
critical-polar-title = Polar plot
# Names the balancing speed on a chart.
critical-mark-balancing-speed = Balancing
critical-phase-axis = Degrees

## The figures that a trend follows

indicator-overall = Overall level
indicator-rms = RMS
# Noun: the highest value of the signal.
indicator-peak = Peak
indicator-crest-factor = Crest factor
indicator-kurtosis = Kurtosis
# The broadband level.
indicator-broadband = Broadband
indicator-unit-velocity = mm/s RMS

indicator-broadband-rose-alone = The broadband level has increased by a factor of { $times }, with no bearing line. This suggests loose particles or dirty grease.
indicator-broadband-rose = The broadband level has increased by a factor of { $times }.
# $symbol names a defect frequency, such as BPFO. $times is a factor, such as 2.5.
indicator-line-grew = The { $symbol } line has increased by a factor of { $times }, which suggests continuing wear.
indicator-line-new = The { $symbol } line is new, which suggests damage. Watch whether the line increases.
indicator-line-steady = The { $symbol } line remains but does not increase, which suggests damage that is not getting worse.
indicator-axis-minutes = Minutes
indicator-axis-hours = Hours
indicator-axis-days = Days
# Nouns: the lower and the higher warning level on a chart.
indicator-level-alert = Alert
indicator-level-alarm = Alarm
