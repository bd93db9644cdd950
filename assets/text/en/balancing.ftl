## Why a job cannot be solved

solve-no-initial-run = There is no initial run. Measure the rotor as it is, with no weight added.
solve-no-trial = Plane { $plane } has no trial run. Fit a trial weight in this plane, and take a reading.
solve-no-trial-weight = { $run } has no trial weight. Enter the mass and angle that were fitted.
solve-trial-changed-nothing = { $run } did not change any reading. Check that the trial weight was fitted, or use a heavier trial weight.
solve-too-few-sensors = { $planes } planes need at least { $planes } sensors or measuring points, but the job uses { $sensors }.
solve-trials-dependent = These trial weights cannot separate the planes. Make a trial run with a weight in one plane only.
solve-planes-identical = The planes have exactly the same effect on the readings, so no correction can be calculated. Use planes further apart, a sensor at each bearing, or fewer planes.
solve-out-of-range = The values are too large or too small for the calculation. Check their units.
solve-no-plane = No plane is in use. Use at least one plane.
solve-sets-missing = The job needs { $sets } trial runs with different sets of weights.
solve-too-few-angles = Without phase, plane { $plane } needs trial runs at three widely spaced angles, such as 0°, 120° and 240°.
solve-trials-mixed = Without phase, each trial run must have a weight in one plane only. { $run } has weights in more planes.
solve-two-answers = Two very different corrections match the trial runs of plane { $plane }. Add a trial run on the opposite side, or use a heavier trial weight.
solve-initial-weight-without-phase = Without phase, the initial run must have no weight. Enter only the weights that were added after the initial run.
solve-pending = Calculating…
# A point limit is the most vibration that may remain at one measuring point.
solve-caps-unmet = { $count ->
    [one] No correction meets the point limit at point { $points }.
   *[other] No correction meets the point limits at points { $points }.
}
solve-caps-held-back = { $count ->
    [one] The correction is restricted by the mass limit of plane { $planes }.
   *[other] The correction is restricted by the mass limits of planes { $planes }.
}
solve-caps-best = The best correction leaves { $times } times the permitted vibration. Increase a point limit or a mass limit.

## The runs that the coefficients come from

# $runs is a list of names, such as "Initial run, Trial 1".
fit-runs-used = The coefficients come from: { $runs }.
fit-saved-used = The saved coefficients are also used.
fit-runs-left-out = Not used, because doubtful: { $runs }.

## Doubts about an angle calibration

tach-offset-planes-disagree = The offsets of the planes differ by { $degrees }°, but a moved tachometer gives the same offset in each plane. Check the positions of the weights, or make new trial runs.
# $percent has a plus or minus sign.
tach-offset-effect-differs = The effect of the weight differs by { $percent } % from what the coefficients predict. A moved tachometer cannot cause this. Check the mass, speed and gain, or make new trial runs.

## What a check run shows of each weight

weight-error-none-entered = No weight was entered for this plane, so no error can be calculated.
weight-error-no-effect = This weight had almost no effect. Check that the weight is fitted, and that it is in this plane.
weight-error-as-entered = The measured effect matches the entered weight, within the uncertainty of the readings.
weight-error-uncertain = The effect in this plane is very uncertain. This plot alone cannot show whether the weight is correct.
weight-error-clockwise = The measured effect is { $degrees }° clockwise from the entered angle.
weight-error-anticlockwise = The measured effect is { $degrees }° anticlockwise from the entered angle.
weight-error-too-small = The effect is { $percent } % too small.
weight-error-too-large = The effect is { $percent } % too large.
weight-error-right-size = The size of the effect is correct.
reduction-grew = The vibration increased by a factor of { $times }.
# The initial vibration divided by the residual vibration. One of the next four remarks follows it.
reduction-ratio = The vibration was reduced by { $ratio }:1.
reduction-poor = Less than 5:1 indicates a problem.
reduction-short = This is a little less than the usual 10:1.
reduction-usual = The usual reduction for one correction is 10:1.
reduction-high = This is much better than the usual 10:1.
reduction-complete = The readings show no residual vibration.
# A point limit is the most vibration that may remain at one measuring point. $reason is whole sentences.
trim-ignores-caps = The trim ignores the point limits. { $reason }
trim-ignores-mass-limits = No trim is possible within the mass limits, so this trim ignores them.

reduction-expected = Expected vibration reduction: { $low }:1 to { $high }:1.

## The diagnosis of a check run

cause-ruled-out = The runs exclude this cause.
cause-mirrored-or-sense = The weights acted at mirrored angles. Either only these weights were counted in the wrong direction, or a setting is wrong: the direction of rotation, the counting direction, or phase lag or lead. The readings cannot show which.
# $first and $second are the titles of two causes, such as "Wrong angle".
cause-uncertain = The readings cannot clearly distinguish "{ $first }" from "{ $second }".
cause-one-sensor = With only one sensor, any reading can look like a wrong weight, so the cause may be the machine itself.

## Mistakes that spoil a check run

mistake-none = The check run agrees with the entered weights, within the normal variation of such a machine. A trim corrects the residual unbalance.
mistake-sense = The weight angles and the phases do not run in the directions that were entered. The direction of rotation, the counting direction, or phase lag or lead is wrong. Correct the entry, and calculate again.
mistake-speed = The runs were not all at the same speed, so their readings cannot be compared. Repeat the runs that differ, at the speed of the initial run.
mistake-unknown = No single mistake explains the readings. Check for looseness, a rub, a resonance, heating or a moved sensor. Repeat a run to test the repeatability.
# This and the next eight are the titles of causes.
cause-none = No mistake
cause-angle-offset = Wrong angle
cause-amount-error = Wrong amount
cause-mirrored-angle = Wrong counting direction
cause-trial-left-on = Trial weight left on
cause-add-remove-swapped = Add and remove swapped
cause-planes-swapped = Planes swapped
cause-speed-changed = Speed changed
cause-unexplained = Other cause
mistake-mirrored = The weight acted as if its angle was counted in the wrong direction from the zero mark.
mistake-mirrored-advice = Move the weight to the correct angle.
mistake-reversed = The weight acted on the opposite side of the rotor.
mistake-reversed-advice = Mass was added where it should have been removed, or the reverse.
mistake-swapped = The weights for planes { $first } and { $second } seem to be swapped. Move each weight to its correct plane.
# In this and the next, smaller and larger refer to angles as the user counts them.
mistake-angle-short = The weight acted at an angle { $degrees }° smaller than the entered angle.
mistake-angle-past = The weight acted at an angle { $degrees }° larger than the entered angle.
mistake-angle-advice-tach = The tachometer may have moved since the coefficients were saved. Calibrate the angle.
mistake-angle-advice-mark = The zero mark may have moved after the trial runs. Move the weights, or make a trim.
mistake-angle-advice-weight = Move the weight back, or make a trim.
mistake-weight-missing = The weight had no effect, as if it was not fitted.
mistake-too-light = The weight acted as if it was { $percent } % too light.
mistake-too-heavy = The weight acted as if it was { $percent } % too heavy.
mistake-amount-advice = Check the mass and the radius of this weight and of the trial weight, or make a trim.
# $trials is the names of trial runs, such as "Trial 1 and Trial 2".
mistake-left-on-throughout = { $count ->
    [one] It seems that the weight of { $trials } was still on the rotor in all later runs. Correct the entry, and calculate again.
   *[other] It seems that the weights of { $trials } were still on the rotor in all later runs. Correct the entry, and calculate again.
}
mistake-left-on-in-trials = { $count ->
    [one] It seems that the weight of { $trials } was still on the rotor in the later trial runs. Correct the entry, and calculate again.
   *[other] It seems that the weights of { $trials } were still on the rotor in the later trial runs. Correct the entry, and calculate again.
}
mistake-left-on-in-check = { $count ->
    [one] It seems that the weight of { $trials } was still on the rotor in the check run. Take off the weight, or correct the entry.
   *[other] It seems that the weights of { $trials } were still on the rotor in the check run. Take off the weights, or correct the entry.
}
# $finding is a whole sentence about a weight.
mistake-in-every-plane = In every plane: { $finding }
# $finding is a whole sentence about a weight.
mistake-in-plane = In plane { $plane }: { $finding }

## The solver's warnings

warning-weak-trial = { $run } changed the readings by only { $percent } %, so the correction may be very inaccurate. Repeat the run with about { $times } times the trial mass, if this is safe for the rotor.
warning-weak-trials-in-plane = The trial weight in plane { $plane } changed the readings by only { $percent } %, so the correction may be very inaccurate. Repeat with about { $times } times the trial mass, if this is safe for the rotor.
warning-trial-in-scatter = { $run } changed the readings by little more than their scatter. Repeat the run with about three times the trial mass, if this is safe for the rotor.
warning-speed-differs = { $run } was at { $rpm } rpm, but the initial run was at { $initial_rpm } rpm. Readings change with speed. Repeat the run at { $initial_rpm } rpm.
# $planes is a list of two or more numbers.
warning-planes-dependent = The plane separation of planes { $planes } is poor. Their weights are more accurate together than singly, so fit all of them. For a better result, use planes further apart, a sensor at each bearing, or fewer planes.
warning-runs-contradict = { $first_run } and { $second_run } contradict each other: similar weights gave different readings. Check the entries of both runs, and repeat one run. Until then, do not rely on the correction.
warning-other-sense-fits = The runs agree much better if the weight angles are counted in the opposite direction: the mismatch is { $other_percent } % instead of { $stated_percent } %. Check the directions, and phase lag or lead, before you fit any weight.
warning-got-worse = The vibration at { $point } increased from { $before } to { $after }, although the vibration as a whole decreased.
warning-below-repeatability = The residual vibration is no larger than the machine's variation from run to run, so another trim will not help. Stop here, or find the cause of the poor repeatability.
# The circles are those of the four-run drawing.
warning-circles-miss = The circles of plane { $plane } do not meet: the gap is { $percent } % of the trial weight's effect. Check the angles, the mass and the speed, and repeat the trial runs.
warning-mass-limited = { $count ->
    [one] The mass limit restricts the correction weight in plane { $planes }, so more vibration remains than without the limit.
   *[other] The mass limit restricts the correction weight in planes { $planes }, so more vibration remains than without the limit.
}
warning-vibration-remains = The best correction in these planes leaves { $percent } % of the vibration. This part needs another plane, or is not caused by unbalance.

## Warnings about a job

# $change is one of the texts whose names begin with "changed-".
warning-setup-changed = { $run } and the initial run were measured with different set-ups, so they may not be comparable. Changed: { $change }. Restore the first set-up and repeat the run, or repeat all runs.
warning-mixed-instruments = { $run } and the initial run were taken differently: one was typed and one was measured. Instruments differ in unit and phase. Take all runs in the same way.
warning-off-plan = The initial run was at { $rpm } rpm, but the job is planned for { $planned_rpm } rpm. Repeat the run at the planned speed, or change the speed under "Method".
warning-on-critical = { $rpm } rpm is close to the critical speed of { $critical_rpm } rpm. There, a small change of speed changes the readings greatly. Balance further from the critical speed.
warning-fast-roll = The slow roll was too fast, so it contains vibration as well as runout. Repeat it below a quarter of the balancing speed.
# $headline names a machine fault, and $evidence is whole sentences.
warning-not-unbalance = { $headline }. Balancing will not correct this fault. { $evidence }
warning-propeller-danger = { $level } in/s is dangerous. Stop. Take off the propeller, and balance it statically first.
# $warning is whole sentences.
warning-of-saved-job = The saved coefficients are doubtful, so new trial runs are safer. Their job had this warning: { $warning }
# $change is one of the texts whose names begin with "changed-".
warning-coefficients-differ = The saved coefficients were measured under other conditions, so they may not be valid. Changed: { $change }. Undo the change, or make new trial runs.
warning-offset-not-stored = The calibration found a tachometer offset of { $degrees }°, which is not stored yet. Store the offset in the calibration step, or delete that run.

## What has changed between two runs or jobs. Each follows "Changed:"

changed-virtual-rotor = kind of rotor (one real, one virtual)
changed-device = device
changed-channel = channel
changed-tach-edge = tachometer edge
changed-tach-pulses = number of tachometer pulses
changed-calibration = calibration

changed-speed = speed (was { $old_rpm } rpm, is now { $new_rpm } rpm)
changed-rotor-mass = rotor mass (was { $percent } % of this rotor's mass)
changed-geometry = rotor geometry
changed-rotation = direction of rotation
changed-sensor-place = position of a sensor
changed-typed-unit = unit for typed readings
changed-instrument = instrument

## Signs that a run does not compare with the earlier runs

doubt-quieter = The vibration other than the 1x is at least { $decibels } dB lower than in the earlier runs.
doubt-louder = The vibration other than the 1x is { $decibels } dB higher than in the earlier runs.
doubt-harmonics-changed = The harmonics have changed in a way that a weight cannot cause.
doubt-channels-swapped = These two signals seem to be swapped, compared with the earlier runs.
doubt-nothing-locked = No part of the signal is synchronous with the shaft, and the rest of the signal has also changed.
doubt-new-line = The spectrum has a new line, above or below the 1x.
doubt-weak-effect = The weights had only { $percent } % of their expected effect, so the residual unbalance may be larger than shown.
doubt-one-signal = These inputs have the same signal.
doubt-same-recording = The signal is identical to the signal of an earlier run.
doubt-no-rotor-signal = No run shows a 1x at this measuring point, not even a trial run.
doubt-tach-changed = The tachometer signal has a different shape from the earlier runs.
doubt-tach-on-mains = The tachometer signal is a wave at the mains frequency.
doubt-not-locked = There is new vibration near the 1x that is not synchronous with the tachometer. It is not included in the reading.
doubt-speed-not-typed = No speed was typed, and the earlier runs were at { $usual_rpm } rpm.
doubt-slower = The rotor ran at { $rpm } rpm. At { $usual_rpm } rpm, the speed of the earlier runs, the result may be over the limit.
doubt-advice-quieter = Is the sensor plugged in and fixed on its bearing, and is the gain unchanged?
doubt-advice-louder = Is the sensor plugged in and tight, and is the gain unchanged?
doubt-advice-harmonics-changed = Has a sensor, the tachometer or its mark been moved?
doubt-advice-channels-swapped = Is each sensor's cable in the correct input?
doubt-advice-one-signal = Check that each sensor has its own input, and that the device is not set to mono.
doubt-advice-tach-changed = Does the tachometer detect this rotor's mark, and not mains hum, a lamp or another shaft?
doubt-advice-not-locked = Does the tachometer detect this rotor, and not a nearby machine or a slipping drive?
doubt-advice-same-recording = Each run needs its own recording.
doubt-advice-new-line = Did the rotor run at the same speed as before?
doubt-advice-weak-effect = Were the mass and radius of each trial weight entered correctly?
doubt-advice-speed-not-typed = Type the speed in the wizard's table of runs, or confirm that it was the same.
doubt-advice-slower = Repeat the run at the speed of the earlier runs.
# This and the next four are statements that the user clicks, to lift a warning about a run.
confirmation-sensors = No sensor was loose, and no gain changed
confirmation-tach = The tachometer detected this rotor's mark
confirmation-speed = The rotor ran at the same speed
confirmation-trial-weights = The trial weights were as entered
confirmation-rotor-kind = This rotor is of the same type
confirmed-setup-changed = { $run } and the initial run were measured with different set-ups. Changed: { $change }.
confirmed-coefficients-differ = The saved coefficients were measured under other conditions. Changed: { $change }.
# $statement is one of the texts whose names begin with "confirmation-".
confirmed-by-operator = The operator confirmed: "{ $statement }".

## Ways of solving

objective-least-squares = Least squares
# Least squares, with a weighting for each measuring point.
objective-weighted = Weighted
# Makes the highest vibration as low as possible.
objective-min-max = Min-max

## What a column of a recording is used for

column-role-time = Time
# A column of times that fall.
column-role-countdown = Countdown
# A column that numbers the samples.
column-role-counter = Counter
column-role-channel = Channel
column-role-tach = Tach
column-role-speed = Speed
column-role-ignored = Ignored

## Vibration before and after

findings-slow-roll-subtracted = The slow-roll runout is subtracted here. The table of runs shows the original readings.
findings-mandrel-subtracted = The mandrel's effect is subtracted here. The table of runs shows the original readings.
# $change is such as "−94 %".
findings-vibration-change = Vibration { $change }

## The table of influence coefficients

influence-phases-lag = Phase is given as lag.
influence-phases-lead = Phase is given as lead.
influence-legend = The change in 1x vibration when 1 { $mass_unit } is added at 0°, at the radius of the plane.
findings-measuring-point = Measuring point
findings-plane = Plane { $plane }
influence-unit = Unit
# $phase is an angle with its degree sign.
influence-coefficient = { $amplitude } at { $phase }
# Such as "mm/s RMS per g".
influence-unit-per-mass = { $vibration_unit } per { $mass_unit }

## What each method has found

findings-unbalance-at = { $unbalance } at { $angle }
findings-mass-at = { $mass } at { $angle }
# A chart's line for what the last check run measured.
findings-series-checked = Check run
findings-residuals-title = Residual vibration at each point
# The highest vibration that remains at any measuring point.
findings-peak-left = Max. residual
# The root mean square of the vibration that remains at all points.
findings-rms-left = RMS residual
findings-circles-title = Trial runs in plane { $plane }
# Noun: the effect of the trial weight.
findings-circles-effect = Effect
findings-circles-title-misfit = Trial runs in plane { $plane }: mismatch { $misfit }
findings-static-in-plane = The static unbalance is { $static_part } in plane 3.
findings-static-at-centre = The static unbalance is { $static_part } at the centre of mass.
findings-couple = The couple unbalance is { $unbalance } in plane 1, and equal and opposite in plane { $last_plane }.
# The static unbalance.
findings-static-arrow = Static
# $static_part is an unbalance with its angle.
findings-static-title = Static: { $static_part }
findings-couple-title = Couple: { $unbalance }
# The initial run, in a plot with little room.
run-label-initial = Initial
indexing-coupling = Coupling
indexing-coupling-title = Coupling and rotor
indexing-mandrel = Mandrel
indexing-mandrel-title = Mandrel and rotor
indexing-rotor = Rotor
indexing-seated = The rotor is mounted { $angle } from its first position on the coupling.
indexing-coupling-share = The coupling causes { $percent } % as much vibration as the rotor.
indexing-mandrel-share = The mandrel causes { $percent } % as much vibration as the rotor.
# An item of $weights in the next text. $weight is such as "2.5 g at 40°".
indexing-heavy-in-plane = { $weight } in plane { $plane }
# The fixture is the mandrel or the coupling.
indexing-heavy = The unbalance of this fixture is equal to { $weights }.
indexing-subtracted = The mandrel's effect is subtracted from every reading, so only the rotor is corrected.
indexing-seat-is-best = The rotor is already in its best bolt position.
# The rotor is to be turned on its coupling by so many bolt positions.
indexing-seat-with-rotation = { $bolts ->
    [one] The best position is { $bolts } bolt further, at { $angle } with rotation.
   *[other] The best position is { $bolts } bolts further, at { $angle } with rotation.
}
indexing-seat-against-rotation = { $bolts ->
    [one] The best position is { $bolts } bolt further, at { $angle } against rotation.
   *[other] The best position is { $bolts } bolts further, at { $angle } against rotation.
}
indexing-seat-leaves = This position leaves { $percent } % of the initial vibration.
# The weights of a propeller's static balance.
static-weight-on-hub = Hub: { $mass } at { $radius } radius, { $angle } from blade 1
static-weight-on-blade = Blade { $blade }: { $mass } at { $radius } radius
grade-chart-speed-axis = Service speed, rpm
grade-chart-eccentricity-axis = Eccentricity, µm
grade-chart-permissible = Permissible
# The residual unbalance that the check run found.
grade-chart-reached = Residual

## What to expect of a correction

outlook-no-trim = The rotor should then be in tolerance.
outlook-perhaps-one-trim = A trim may be needed.
outlook-one-trim = One trim will probably be needed.
outlook-several-trims = More than one trim may be needed.
# One of the next five sentences follows it.
error-basis = The uncertainties assume that the machine varies by { $percent } %.
error-basis-own-runs = This value is based partly on the runs of this job.
error-basis-earlier-jobs = This value is based partly on earlier jobs.
error-basis-balancing-machine = This is usual for a balancing machine.
error-basis-sound = This is usual for a machine in good condition, in situ.
error-basis-rough = This is usual for a machine in poor condition.

# $found and $error have their units.
findings-residual-unbalance = Residual unbalance in plane { $plane }: { $found } ± { $error }.

## How many planes the rotor needs

plane-advice-flexible = A flexible rotor needs one plane for each critical speed that it passes, and up to two more planes.
plane-advice-propeller = A propeller is balanced in one plane.
plane-advice-two-would-do = A rigid rotor needs no more than two planes.
# $ratio is the length divided by the diameter, such as 0.12.
plane-advice-one-is-enough = Single-plane balancing is enough. The length of the body is { $ratio } times its diameter.
plane-advice-one-would-do = Single-plane balancing would be enough. The length of the body is { $ratio } times its diameter.
plane-advice-two-needed = Two-plane balancing is recommended. The length of the body is { $ratio } times its diameter. At this speed, one plane is enough only below { $limit }. If the drawing does not match your rotor, drag its corners.
plane-advice-two-as-advised = Two-plane balancing, as recommended for this length and speed.

## The centrifugal force of a trial weight

trial-force-heaviest = At { $radius } radius and { $rpm } rpm, the centrifugal force of the heaviest weight is { $force }.
trial-force-single = At { $radius } radius and { $rpm } rpm, the centrifugal force is { $force }.
# "Weight" is the force of gravity on the rotor.
trial-force-of-rotor-weight = This force is { $percent } % of the rotor's weight.
trial-force-too-large = 5 to 10 % is usual. Make sure that the fastening and the bearings are strong enough.

## Whether weights will help

health-critical-speed = The run-up shows a critical speed at { $rpm } rpm.
health-phase-drifted = The phase drifted at a steady speed. Warming up can also cause this. Make a run-up to check for a resonance.
health-weights-cure = Balancing should correct this vibration
health-weights-help = Balancing will help, but there may be another fault
health-weights-fail = Balancing alone will not correct this vibration
# $overall and $best are velocities. $zone and $best_zone are such as "zone C", and $meaning says what $zone means.
health-with-zone = The overall level at { $point } is { $overall }: { $zone }, { $meaning }. The 1x is { $percent } % of this level, so balancing can reach { $best } at best: { $best_zone }.
health-without-zone = At { $point }, the 1x is { $percent } % of the overall level, so at least { $best_percent } % will remain after balancing.

no-zone-not-calibrated = Calibrate the sensor to get an ISO zone.
no-zone-force = ISO zones apply to vibration, not to force, so no zone is given.
no-zone-shaft-probe = These ISO zones apply to housing vibration, so no zone is given for a displacement probe.
no-zone-propeller = Propellers have their own grades, so no ISO zone is given.

## Faults that an exercise hides. Each has a name, what the user does to look for it, what the user finds if it is there and if it is absent, and its sign in a job

injected-tach-moved = Tachometer moved since the coefficients were saved
injected-tach-moved-visit = Inspect the tachometer bracket
injected-tach-moved-found = The tachometer has been moved. Calibrate the angle, or make new trial runs.
injected-tach-moved-absent = The tachometer has not been moved.
injected-tach-moved-sign = The same angle error in every plane.
injected-counting = Angles counted in the wrong direction
# The fitter is the person who fits the weights.
injected-counting-visit = Watch how the fitter counts
injected-counting-found = The fitter counts angles opposite to the direction that is set under "Rotor".
injected-counting-absent = The fitter counts angles in the direction that is set.
injected-counting-sign = Each weight acts at its mirrored angle.
injected-trial-left = A forgotten trial weight
injected-trial-left-visit = Look for forgotten weights
injected-trial-left-found = The last trial weight was still on the rotor. It is now taken off. Repeat the run.
injected-trial-left-absent = The rotor has only the weights that were entered.
injected-trial-left-sign = The check run shows only the effect of that trial weight.
injected-speed-drift = Speed drift
injected-speed-drift-visit = Service the drive
injected-speed-drift-found = The speed control was unstable. The speed is now steady. Repeat the runs that were at another speed.
injected-speed-drift-absent = The drive keeps a steady speed.
injected-speed-drift-sign = The speed varies, and differs from run to run.
injected-resonance = Running near resonance
injected-resonance-visit = Tap the pedestals
injected-resonance-found = The pedestals resonate at the balancing speed. Reduce the balancing speed by a third, and start again.
injected-resonance-absent = The resonance of the pedestals is far from the balancing speed.
injected-resonance-sign = A small change of speed changes the phase greatly.
injected-looseness = Looseness
injected-looseness-visit = Tighten the machine feet
injected-looseness-found = Two bolts were loose. They are now tight. Start the runs again.
injected-looseness-absent = The bolts were tight.
injected-looseness-sign = Half orders, many harmonics, and poor repeatability.
injected-misalignment = Misalignment
injected-misalignment-visit = Align the coupling
injected-misalignment-found = The coupling was badly misaligned. It is now aligned. Start the runs again.
injected-misalignment-absent = The coupling was already aligned.
injected-misalignment-sign = Strong 2x and 3x, and some 1x that is not unbalance.
injected-nearby-machine = Beat from a nearby machine
injected-nearby-machine-visit = Stop the nearby machines
injected-nearby-machine-found = One machine ran at almost the same speed. It is now stopped.
injected-nearby-machine-absent = No nearby machine was running.
injected-nearby-machine-sign = The 1x rises and falls slowly.
injected-glints = Reflections at the tachometer
injected-glints-visit = Cover shiny spots on the shaft
injected-glints-found = A shiny scratch caused extra tachometer pulses. The scratch is now covered.
injected-glints-absent = Only the mark reflects.
injected-glints-sign = Extra pulses in the tachometer signal.
injected-clipping = A clipped input
injected-clipping-visit = Check the input gain
injected-clipping-found = The gain was much too high. It is now reduced. Start the runs again.
injected-clipping-absent = The gain is correct.
# CLIP is frame-clipping.
injected-clipping-sign = Flat peaks in the waveform, and the CLIP warning.

## Why a correction, a trim or a verdict is not given

withheld-no-limit = No limit was entered, so the result is neither a pass nor a fail.
# "Rotor" is a step of the wizard. $fields is a list of the texts whose names begin with "missing-".
withheld-not-entered = Not entered under "Rotor": { $fields }.
withheld-no-rotor = A table has no rotor data, so there is no tolerance.
withheld-not-checked = No check run has measured the rotor in its present state.
withheld-needs-vibration-limit = A permissible residual unbalance applies only to a rigid rotor at one speed. Set a vibration limit under "Rotor".
withheld-needs-every-plane = To find the residual unbalance at both ends, each plane needs a trial run and a sensor. Add them, or set a vibration limit under "Rotor".
# $place is the name of a measuring point.
withheld-limit-unit = The reading at { $place } cannot be converted to { $unit }, the unit of the limit. Calibrate the sensor, enter the unit and the speed of typed readings, or set another limit.
withheld-needs-another-plane = These planes need no more correction, but more vibration remains than the tolerance allows. This vibration needs another plane, or is not caused by unbalance.

withheld-no-slow-roll = The slow roll has not been measured.
withheld-no-index-run = The index run has not been measured.
withheld-cap-unit = The readings at { $point } cannot be converted to the unit of its point limit. Enter the point limit again.

## The verdict

outcome-in-tolerance = In tolerance
outcome-out-of-tolerance = Out of tolerance
# Neither a pass nor a fail: the result is within its uncertainty of the limit.
outcome-too-close = Too close to the limit
outcome-no-limit = No limit set
outcome-withheld = No verdict
outcome-too-close-remark = The limit is within the uncertainty of the result. Make a trim, or measure more precisely.
# This and the next follow a plane, bearing or measuring point and a colon. $error is the uncertainty.
outcome-residual-unbalance = residual unbalance { $found } ± { $error } { $unit }, permissible { $allowed } { $unit }
outcome-residual-vibration = residual vibration { $found } ± { $error } { $unit }, permissible { $allowed } { $unit }
outcome-no-tolerance = No tolerance entered
outcome-vibration-rule = { $rule }: 1x up to { $limit } { $unit }

## Machines for which a vibration limit is offered. Each follows the limit and a colon

usual-limit-small-new = small machine, new
usual-limit-rigid-new = 15 to 300 kW on a rigid base, new
usual-limit-small-in-service = small machine, in service
usual-limit-flexible-new = 15 to 300 kW on a flexible base, new
usual-limit-rigid-in-service = 15 to 300 kW on a rigid base, in service
usual-limit-flexible-in-service = 15 to 300 kW on a flexible base, in service

## Why a method cannot be used

method-error-needs-tach = A hard-bearing machine, sets of trial weights, a slow roll and index balancing all need phase, so they need a tachometer.
method-error-needs-rigid-rotor = A hard-bearing machine needs a rigid rotor: one or two planes at one speed, with no sets of trial weights.
method-error-sensor-off-bearing = On a hard-bearing machine, each sensor must be on a bearing.
method-error-static-plane-with-sets = A static plane cannot be used with sets of trial weights.
method-error-static-plane-misfit = A static plane needs a rigid rotor at one speed, with the other two planes at different positions.
method-error-pairs-need-two-planes = Pairs of trial weights need two planes.
method-error-modes-alike = These planes cannot separate these modes. There must be as many planes as modes, and the mode shapes must differ at the planes.
method-error-slow-roll-needs-probes = A slow roll can be subtracted only for probes that measure shaft displacement.
method-error-index-turn-too-small = In the index run, the rotor was turned too little to separate its unbalance from that of the fixture. Turn the rotor by at least 40°. 180° is best.
method-error-initial-weight = An initial run with a weight is possible only with one trial weight in each plane. Enter only the weights that were added after the initial run.

## The methods

method-name-four-run = Four-run method, without phase
method-name-seven-run = Seven-run method, without phase
method-name-ten-run = Ten-run method, without phase
method-name-many-run = Multi-run method, without phase

method-name-pairs = Static and couple pairs of trial weights
method-name-modal = Modal sets of trial weights

method-name-propeller = Static balance, then a trial weight
method-name-trial-weights = Trial weights
method-name-saved-coefficients = Saved influence coefficients
# $method is one of the texts whose names begin with "method-name-".
method-at-one-speed = { $planes ->
    [one] { $method }; single-plane at one speed
    [2] { $method }; two-plane at one speed
   *[other] { $method }; { $planes } planes at one speed
}
# $speeds is two or more.
method-at-speeds = { $planes ->
    [one] { $method }; single-plane at { $speeds } speeds
   *[other] { $method }; { $planes } planes at { $speeds } speeds
}

method-trial-heading = Trial weight in plane { $plane }

method-name-hard-bearing = Hard-bearing machine, calibrated once
hard-bearing-trial-heading = Calibration weight in plane { $plane }
# Stands where the name of a run would.
hard-bearing-calibration-run = The calibration
hard-bearing-no-calibration = The calibration weights must load both bearings, and change both readings.
hard-bearing-misfit = The pedestal readings differ from the lever rule by { $percent } %. Check the dimensions, the weights and the sensor positions. If they are correct, the machine is not hard-bearing at this speed: use trial weights.

## The names of a job and its runs

profile-unnamed = Unnamed rotor
run-name-initial = Initial run
run-name-initial-repeat = Initial run { $number }
# Noun: a trial run.
run-name-trial = Trial { $number }
# Noun: a check run.
run-name-check = Check { $number }
# A run that calibrates the angle of the tachometer.
run-name-calibration = Calibrate { $number }
run-name-slow-roll = Slow roll
# A run with the rotor turned on its mandrel or coupling.
run-name-index = Index run
# These six are kinds of run, as items of a list after "Runs:".
run-kind-initial = initial
run-kind-trial = trial
run-kind-check = check
run-kind-calibration = calibration
run-kind-slow-roll = slow-roll
run-kind-index = index

run-label-initial-repeat = Initial { $number }
# The index run, in a plot with little room.
run-label-index = Index

## Sensors and measuring points

sensor-place-on-a = On bearing A
sensor-place-on-b = On bearing B
sensor-place-beyond-a = Outside end A
sensor-place-beyond-b = Outside end B
sensor-place-elsewhere = Elsewhere
sensor-direction-horizontal = Horizontal
sensor-direction-vertical = Vertical
sensor-direction-axial = Axial
# $place is such as "Bearing A", or a name that the user typed.
point-name-horizontal = { $place }, horizontal
point-name-vertical = { $place }, vertical
point-name-axial = { $place }, axial
point-name-bearing = Bearing { $letter }
point-name-sensor = Sensor { $number }

# The name of a measuring point, such as "Bearing A at 1500". $rpm has no unit, to keep it short.
point-name-at-speed = { $sensor } at { $rpm }

## Where the signals come from

source-name-virtual = Virtual rotor
source-name-typed = Typed readings
source-name-recordings = A recording of each run
source-name-sound-card = Sound card: { $name }
source-name-serial = Serial board: { $port }
# Noun: a recording that is played as if it were live.
source-name-replay = Replay: { $file }

## Statements that the user clicks, to correct what was entered

record-fix-phase-sense = My instrument uses the opposite phase convention (lag or lead)
record-fix-counting-clockwise = I counted every angle clockwise, seen from end A
record-fix-counting-anticlockwise = I counted every angle anticlockwise, seen from end A
record-fix-rotation-clockwise = The rotor rotates clockwise, seen from end A
record-fix-rotation-anticlockwise = The rotor rotates anticlockwise, seen from end A
record-fix-tach-moved = The tachometer has moved by { $degrees }°
# $trials names the trial runs whose weights stayed on the rotor.
record-fix-left-on-throughout = { $count ->
    [one] The weight of { $trials } was still on in the later trial runs and the check run
   *[other] The weights of { $trials } were still on in the later trial runs and the check run
}
record-fix-left-on-in-trials = { $count ->
    [one] The weight of { $trials } was still on in the later trial runs
   *[other] The weights of { $trials } were still on in the later trial runs
}
record-fix-left-on-in-check = { $count ->
    [one] The weight of { $trials } was still on in the check run
   *[other] The weights of { $trials } were still on in the check run
}
# In this and the next two, the weights are those of the check run.
record-fix-mirrored = I counted only these weights in the opposite direction
record-fix-swapped = The weights are swapped between the planes
record-fix-turned = The weights are at another angle
record-fix-missing = A weight is missing
record-fix-reversed = Add and remove were swapped

## The tools, with a job's results

job-study-no-readings = There are no readings yet.
job-study-jobs-left-out = Jobs left out because they are unfinished, have no phase or are of another kind: { $count }.

## Why a table's runs do not fit a profile

table-misfit-too-large = A profile can have up to { $most } runs, and this table has more. The command "heavyspot solve" can calculate the table directly.
table-misfit-planes = The number of planes is { $table } in the table and { $profile } in the profile.
table-misfit-points = The number of measuring points is { $table } in the table and { $profile } in the profile.
table-misfit-has-phases = The table has phases, but the profile is for a job with no tachometer.
table-misfit-no-phases = The table has no phases, but the profile is for a job with a tachometer.
table-misfit-mass-unit = The table's masses are in "{ $unit }". Give them in g, mg, kg, oz or lb.
table-misfit-amplitude-units = The table's amplitudes are in different units. Give them all in the same unit.
table-misfit-radius-unit = The radii of plane { $plane } have no unit. Give the unit in the heading, as in "Radius (mm)".
table-misfit-radius-size = The radii of plane { $plane } must be from 0.1 mm to 100 m.

## Why a plane cannot take its correction

shortfall-needed = Plane { $plane } needs { $unbalance } at { $position }.
# This and the next three follow the text above. $left is the unbalance that would remain.
shortfall-drill = With these holes, at least { $left } remains. Allow more, wider or deeper holes, or add weight instead.
shortfall-movable = With the movable weights, at least { $left } remains. Use heavier weights, or fit a fixed weight first.
shortfall-kit = With the stock weights, at least { $left } remains. Allow more weights, or add other sizes to the stock.
shortfall-places = With the available positions, at least { $left } remains. Allow more positions, increase their mass limit, or use a larger radius.

## What to fit, and where

fit-drill = { $count ->
    [one] Drill { $count } hole { $depth } deep at { $angles }
   *[other] Drill { $count } holes { $depth } deep at { $angles }
}
# The depth of the hole is measured to the tip of the drill. $removed is a mass.
fit-drill-axial = Axial, Ø { $diameter }, depth measured to the drill tip; removes { $removed }.
fit-drill-radial = Radial, Ø { $diameter }, depth measured to the drill tip; removes { $removed }.
fit-slide = Slide the weights to { $angles }
fit-slide-each = Each weight is { $mass }.
# $place is such as "Blade 14" or "Hole 3".
fit-add-at-place = { $place }: add { $mass }
fit-remove-at-place = { $place }: remove { $mass }
fit-round-the-rim = { $length } along the circumference from the zero mark.
fit-add-at-angle = Add { $mass } at { $angle }
fit-remove-at-angle = Remove { $mass } at { $angle }
# This and the next two are the $place of a weight in the texts below. An angle can be a $place too.
fit-place-blade = blade { $number }
fit-place-hole = hole { $number }
fit-place-in-plane = { $place } in plane { $plane }
# An item in a list of weights, such as "23.5 g at blade 14".
fit-weight-at = { $mass } at { $place }
fit-unsplit-add = As one weight: add { $mass } at { $angle }.
fit-unsplit-remove = As one weight: remove { $mass } at { $angle }.
fit-at-trial-radius = At the trial weight's radius.
fit-radius = Radius { $radius }. Correction amount { $unbalance }.

## Putting misplaced weights right

# This and the next are items of $moves in refit-move.
refit-move-to = { $mass } to { $place }
refit-move-from-to = { $mass } from { $old_place } to { $new_place }
# Weights that were fitted come off. $weights is a list of fit-weight-at. This and the next three have no full stop.
refit-take-off = Take off { $weights }
refit-move = Move { $moves }
# Verb: attach.
refit-fit = Fit { $weights }
# Material is drilled or ground away.
refit-remove = Remove { $weights }

remedy-record = Correct the entry, and balance again
# This and the next two are what the user may find on the rotor. Several may be listed together.
remedy-misplaced = { $mass } is at { $place }
remedy-left-on = { $mass } is still at { $place }
remedy-missing = { $mass } is missing from { $place }

## Active balancing: a head on the rotor moves two masses while it runs

# These say why the controller has stopped. The dead band is the vibration that it leaves alone.
controller-stop-no-reading = No reading was received. Check the source and the tachometer, and run the rotor.
controller-stop-background = The noise other than the 1x has changed greatly. Check the sensor, its cable and the input gain.
controller-stop-unsteady = The readings scatter too much for this dead band. Check the sensor and the speed, or widen the dead band.
controller-stop-speed = The speed is { $rpm } rpm, but the influence coefficient was measured at { $learned_rpm } rpm. Return to that speed, or end active balancing and start again.
controller-stop-no-effect = The test moves did not change the 1x. Check that the masses move, and that the sensor is near the balancing head.
controller-stop-not-as-predicted = Several moves did not have the predicted effect. Check the counting direction, and check for looseness or a resonance.
controller-stop-by-user = The masses stay where they are.
# These seven are headlines for what the controller is doing.
controller-reading = Measuring
controller-learning = Making test moves
controller-trimming = Trimming
controller-in-band = Within the dead band
controller-capacity-used-up = Capacity limit reached
controller-steps-too-coarse = Steps too large
controller-stopped = Stopped
controller-capacity-advice = Both masses together are not enough. Clean the rotor, or balance it with fixed weights.
controller-steps-advice = No position of the masses is clearly better. Widen the dead band, or use lighter masses or smaller steps.
