## The bench view

# A button that leaves the bench view for the step-by-step view.
wizard-bench-to-wizard = Wizard
# A switch: readings are taken without a key press.
wizard-bench-hands-free = Hands-free
wizard-bench-hands-free-needs-source = Hands-free mode needs a live source.

## Buttons and notes of several steps

wizard-common-back-to-job = Back to the job
# $fields is a list of the names of empty fields.
wizard-common-enter-first = To continue, enter: { $fields }.
wizard-common-finish-first = Finish this step first: { $step }.
wizard-common-next = Next: { $step }
wizard-common-confirm-note = If you find a problem, repeat the run. Your confirmation is printed in the report.
wizard-common-also-in = The same warning applies to: { $runs }.
wizard-common-practice-note = These values come from the virtual rotor, not from a real rotor.

## Fitting the correction

# This and the next are headings. The correction may be weights or drilled holes.
wizard-correct-trim-title = Make the trim
wizard-correct-title = Make the correction
wizard-correct-withheld = No correction can be given yet.
# A choice for the earlier weights: replace them and the trim by one weight.
wizard-correct-combine = Combine into one
wizard-correct-take-off = Take off
wizard-correct-leave-on = Leave on
wizard-correct-trial-weights = Trial weights
wizard-correct-earlier-weights = Earlier weights
wizard-correct-put-back = This correction is valid only if the removed mass is put back.
wizard-correct-reset = Reset to the calculated weights
wizard-correct-check-done = This check run is already done. Its weights are in the table.
wizard-plane = Plane { $plane }
# Stands after the heading "Plane 2": the plane gets no weight.
wizard-correct-plane-dropped = is not used
wizard-correct-use-plane = Use plane
wizard-correct-use-plane-name = Use plane { $plane }
# Verb: add mass.
wizard-correct-add = Add
# Verb: remove mass, as by drilling.
wizard-correct-remove = Remove
# A narrow button that opens the plane's correction method: holes, blades, drilling and so on.
wizard-correct-fitting = Options…
wizard-correct-fitting-name = Correction method of plane { $plane }
wizard-correct-fitting-hint = Correction method: holes, blades, stock weights, drilling
wizard-correct-nothing = Nothing to fit
wizard-correct-static-part = Corrects the static unbalance.
wizard-correct-couple-part = One half of the couple correction.
# The 95 % uncertainty of the correction.
wizard-correct-uncertainty = Uncertainty ±{ $mass }.
# The unbalance that remains after the user has dragged a weight.
wizard-correct-placing-leaves = Your positions leave an unbalance of { $mass }.
wizard-correct-rounding-leaves = Rounding leaves an unbalance of { $mass }.
wizard-correct-heavier-trials = Heavier trial weights would improve the reduction. Do not fit permanent weights yet.
# $amount is a vibration with its uncertainty and unit.
wizard-correct-forecast-residual = Expected residual vibration at { $point }: { $amount }.
wizard-correct-forecast-reading = Expected reading at { $point }: { $amount }.
wizard-influence-coefficients = Influence coefficients
# A measuring point, and the unit of its coefficients.
wizard-correct-coefficients-of-point = { $point }, in { $unit }
wizard-correct-smallest = Use the smallest weights that work equally well
wizard-correct-solving = The weights are being calculated.
wizard-correct-no-weights = There are no weights to fit yet.
wizard-correct-fitted = I have fitted the weights
wizard-correct-stand-skipped = The static balance was skipped. It would remove most of a large unbalance.
wizard-correct-change-fitting = Change correction method…
wizard-correct-fit-nearest = Fit as much as possible

## An exercise's visits and debrief

wizard-exercise-visit = Inspect machine…
wizard-exercise-visit-note = Inspect only what the signals indicate. The review counts unnecessary inspections.
# Noun: the review at the end of an exercise.
wizard-exercise-debrief = Review
wizard-exercise-debrief-intro = The review ends the exercise, and compares your work with the hidden unbalance and faults. For another attempt, go back first.
wizard-exercise-proved = The rotor is in tolerance, and your check run proved it.
wizard-exercise-unproved = The rotor is in tolerance, but no check run proved it.
wizard-exercise-false-pass = Your check run passed, but the rotor is out of tolerance: the weights hide a fault.
wizard-exercise-failed = The rotor is out of tolerance.
wizard-exercise-reduction = According to the readings alone, the reduction was { $ratio }:1.
wizard-exercise-faults = Hidden faults
wizard-exercise-no-faults = None: the machine had no fault.
wizard-exercise-fault-remains = { $fault }: still present.
wizard-exercise-fault-cured = { $fault }: corrected.
# $sign is a sentence on how the fault shows in the signals.
wizard-exercise-fault-sign = Symptom: { $sign }
wizard-exercise-needless-visits = Unnecessary inspections: { $count }.
wizard-exercise-reveal = Show the solution
wizard-exercise-back = Back to Training
wizard-exercise-again = Try again
wizard-exercise-picture-title = Review: { $exercise }

## What a run offers besides its reading

# A propeller's vibration in inches a second, and its rating in a word or two.
wizard-extras-roughness = { $velocity } in/s: { $rating }
# The angle by which the rotor was turned on its mandrel or coupling.
wizard-extras-turned-by = Turned by
# Mount the rotor at the best bolt position of its coupling.
wizard-extras-seat = Remount there, and start again
# A choice after "Coefficients".
wizard-extras-use-saved = Use saved
wizard-extras-recalibrate = Recalibrate
wizard-extras-new-trials = New trial runs
wizard-extras-coefficients = Coefficients
wizard-extras-repeats = { $point }: the repeated reading differs by { $percent } %.
wizard-extras-calibrate-angle = Calibrate the angle
wizard-extras-calibrate-angle-note = Do this if the tachometer or its mark may have moved since the coefficients were saved.
wizard-extras-repeat = Repeat this run
wizard-extras-repeat-note = Optional. Tests the repeatability. Good repeatability gives smaller uncertainties.
wizard-extras-retry-heavier = Try again with { $mass }
wizard-extras-retry-other = Try again with another weight
wizard-extras-left-on-note = This weight was left on for the next run, so a change below also changes the entry of that run.
wizard-extras-tach-offset = Tachometer offset { $degrees }°
wizard-extras-tach-offset-note = The additional phase lag since the coefficients were saved. Offset stored so far: { $degrees }°.
wizard-extras-other-plane = Check in the other plane
wizard-extras-other-plane-note = A moved tachometer gives the same offset in both planes.

## Choosing the method

wizard-method-site = Where is the rotor balanced?
# Field balancing: the rotor stays in its own machine.
wizard-method-in-place = In situ
wizard-method-hard-bearing = On a hard-bearing machine
wizard-method-propeller = Aircraft propeller
wizard-method-in-place-note = In its own bearings, or on a soft-bearing machine.
wizard-method-hard-bearing-note = The machine is calibrated once. After that, the rotor's dimensions and one run give the correction in both planes.
wizard-method-propeller-note = The propeller is balanced on a stand first, and then on its engine.
wizard-method-tach = Is there a tachometer?
wizard-method-tach-yes = Yes
wizard-method-tach-no = No: amplitudes only
wizard-method-tach-yes-note = A sensor that detects one mark on the shaft, or an instrument that shows phase.
wizard-method-tach-no-note = Each plane then needs three trial runs. A check run shows the amount of the residual unbalance, but not its angle.
wizard-method-steadiness = How repeatable is the machine from run to run?
wizard-method-speed-count = At how many speeds must the rotor run smoothly?
# Answers wizard-method-speed-count.
wizard-method-one-speed = One
wizard-method-several-speeds = More than one
wizard-method-one-speed-note = One speed is enough for a rigid rotor, which runs below about 70 % of its first critical speed.
wizard-method-more = More options
wizard-method-balancing-machine = Balancing machine
wizard-method-sound-machine = In situ, good condition
wizard-method-rough-machine = Poor condition
wizard-method-balancing-machine-note = Repeatable to about 1 %. Repeated runs and check runs refine this value.
wizard-method-sound-machine-note = Repeatable to about 3 %. Repeated runs and check runs refine this value.
wizard-method-rough-machine-note = Repeatable to about 6 %: the machine is worn, hot, or on a weak base.
wizard-method-speeds = Speeds
wizard-method-speed = Speed { $number }
# Adds a speed.
wizard-method-add-speed = Add speed
# Removes the last speed.
wizard-method-remove-speed = Remove last
# The label of the field for the vibration limit.
wizard-method-vibration-limit = Vibration limit
wizard-method-critical-speeds = The virtual rotor's critical speeds are { $first } and { $second } rpm. Balance a little below each.
wizard-method-static-couple = Correct static and couple separately, with the static correction in a third plane
wizard-method-needs-tach = Sets of trial weights, a slow roll and index balancing need a tachometer.
# The label of three choices. In index balancing, the rotor is remounted at another angle.
wizard-method-indexing = Index balancing
wizard-method-indexing-none = None
wizard-method-indexing-mandrel = On a mandrel
wizard-method-indexing-coupling = On a coupling
wizard-method-bolt-count = { $count ->
    [one] { $count } bolt
   *[other] { $count } bolts
}
wizard-method-bolts = Bolts
wizard-method-slow-roll = Subtract slow-roll runout (for shaft probes)
wizard-method-trials = Trial weights
wizard-method-trials-each-plane = Plane by plane
wizard-method-trials-pairs = Static and couple pairs
wizard-method-trials-modal = Modal sets
wizard-method-modes-note = The deflection of each mode at planes 1, 2 and so on, in any scale. The default values are for a uniform shaft.
# A mode of vibration.
wizard-method-mode = Mode { $mode }
wizard-method-mode-at-plane = Mode { $mode } at plane { $plane }
wizard-method-add-mode = Add a mode
wizard-method-remove-mode = Remove last mode
wizard-method-title = Choose the method
wizard-method-intro = Most jobs need no change here. Planes are set under "Rotor".
wizard-method-run-count = { $count ->
    [one] { $count } run, including the check run.
   *[other] { $count } runs, including the check run.
}
wizard-method-calibrated = The machine is calibrated.
wizard-method-uncalibrated = The machine is not calibrated yet. It is calibrated with the first rotor and a known weight in each plane.
wizard-method-import-calibration = Import a calibration from another profile…

## The steps

wizard-step-rotor-title = Enter the rotor data
wizard-step-sensors-title = Connect the sensors
# For screen readers, as are most texts whose keys end in "-name".
wizard-step-button-name = Step: { $title }

## Paging through planes and points

wizard-page-previous = Previous page
wizard-page-next = Next page

## The choice of picture

wizard-picture-vibration = Vibration
# The circles of the four-run method.
wizard-picture-circles = Circles
# Measuring points.
wizard-picture-points = Points
wizard-picture-unbalance = Unbalance
# How the fitted weights differ from the entered ones.
wizard-picture-errors = Errors
wizard-picture-positions = Weight positions
wizard-picture-comparison = Comparison
# Before the choices "End A" and "End B": the end from which the rotor is seen.
wizard-picture-seen-from = From
wizard-picture-end-a = End A
wizard-picture-end-b = End B
wizard-picture-static-couple = Static, couple
wizard-picture-explain = Explain
wizard-picture-explain-hint = Shows step by step how these weights are calculated from the readings
wizard-picture-explain-disabled = There is no correction to explain.

## The polar plots

wizard-plot-trial-effect = Trial effect
wizard-plot-predicted = Predicted
wizard-plot-limit = Limit
# The unit of a plot, such as "g at 150 mm". $symbol is a unit of mass.
wizard-plot-unit-at-radius = { $symbol } at { $radius }
wizard-plot-unit-at-trial-radius = { $symbol } at the trial radius
wizard-plot-unit-removed-at-radius = { $symbol } removed at { $radius }
wizard-plot-unit-removed-at-trial-radius = { $symbol } removed at the trial radius
# Labels the circle of the permissible residual unbalance.
wizard-plot-tolerance = Permissible
wizard-plot-heavy-spot = Heavy spot
wizard-plot-correction = Correction
wizard-plot-unbalance-at-angle = { $amount } at { $angle }
wizard-plot-residual = Residual unbalance
wizard-plot-entered = Entered weight
wizard-plot-measured = Measured effect
wizard-plot-count-as-trials = Count from the zero mark in the same direction as for the trial weights.
wizard-plot-clockwise-with = Count clockwise from the zero mark ▼, with rotation.
wizard-plot-clockwise-against = Count clockwise from the zero mark ▼, against rotation.
wizard-plot-anticlockwise-with = Count anticlockwise from the zero mark ▼, with rotation.
wizard-plot-anticlockwise-against = Count anticlockwise from the zero mark ▼, against rotation.
wizard-plot-drag = Drag a weight to try another position.

wizard-plot-zoom-out = Show all
wizard-plot-zoom-out-hint = Show all vectors completely
wizard-plot-zoom-in = Zoom in
wizard-plot-zoom-in-hint = Zoom to the residual unbalance and the permissible residual unbalance

## The production screen

wizard-production-open = Production
wizard-production-back = ‹ Wizard
wizard-production-rotor = Rotor { $number }
wizard-serial-number = Serial number
# A button.
wizard-production-next-rotor = Next rotor
wizard-production-check-unreliable = This check run is not reliable. Repeat the run.
wizard-production-trim = Correct again
wizard-production-set-aside = Set aside, and take the next rotor
wizard-production-measuring = Measuring
wizard-production-measured = Measured
# A large heading: load the next rotor.
wizard-production-awaiting-rotor = Next rotor
# A large heading: make the check run.
wizard-production-awaiting-check = Check run
wizard-production-speed = { $rpm } rpm
# A verdict in very large letters. Keep it short.
wizard-production-pass = PASS
# A verdict in very large letters. Keep it short.
wizard-production-fail = FAIL
# Such as "Plane 1: residual 41 g·mm, permissible 151". It is an unbalance, or with a vibration limit, a vibration.
wizard-production-residual = { $place }: residual { $residual } { $unit }, permissible { $permissible }
wizard-production-passed-as-found = The rotor is already in tolerance, and needs no weight.

## Quick balance

wizard-quick-planes = How many correction planes?
wizard-quick-direction = Which directions, seen from end A?
wizard-quick-direction-note = End A is the end at which you stand. Blades are numbered in the counting direction.
wizard-quick-source = Where do the readings come from?
wizard-quick-single-plane = Single-plane
wizard-quick-two-plane = Two-plane
wizard-quick-planes-note = One plane is enough for a narrow rotor, such as most fans. A long rotor needs two planes.
wizard-quick-no-tach = No tachometer: amplitudes only
wizard-quick-speed = Balancing speed
wizard-quick-title = Quick balance
wizard-quick-intro = Answer these questions. No mass, size or radius is needed.
wizard-quick-optional-steps = Optional
wizard-quick-blades = Blades
wizard-quick-blades-name = Number of blades
wizard-quick-radius = Radius
wizard-quick-radius-name = Trial radius
wizard-quick-plane-note = Both fields are optional. Blade 1 is at 0°.
wizard-quick-more = More…
wizard-quick-more-name = More correction methods

## A run's step

wizard-run-calibration-title = Calibrate the angle
wizard-run-unreliable = This reading is not reliable. Stop the rotor, and find the cause.
wizard-run-taken = The reading is complete. Stop the rotor.
# $class is a class of machine in the vibration standard.
wizard-run-zones = The zones are from { $class }.
wizard-run-initial-weights = The rotor already has known weights
wizard-run-taken-off = Taken off
# The weights of the run before stay on the rotor.
wizard-run-left-on = Left on
wizard-run-earlier-weights = Weights of { $run }
wizard-run-check-weights-note = If you fitted different weights, enter the weights that are really on the rotor. Enter 0 for no weight.
wizard-run-suggested-mass = Suggested: { $mass }.
wizard-run-no-suggested-mass = To get a suggestion for a safe mass, enter the rotor mass, the radius of this plane and the speed.
wizard-run-unit-lag = { $unit }, phase as lag
wizard-run-unit-lead = { $unit }, phase as lead
wizard-run-readings = Readings
# $name is a measuring point, perhaps with its run.
wizard-run-amplitude-name = { $name } amplitude
# Stands between the fields for an amplitude and its phase angle.
wizard-run-at-phase = at
wizard-run-phase-name = { $name } phase
wizard-run-speed = Speed
wizard-run-edited = A reading of this run was changed manually.
wizard-run-analyse-again = Analyse the saved signal again

## Taking a reading

wizard-read-use-typed = Use these readings
wizard-read-store-offset = Store the offset
wizard-read-calibration-fault = There is a problem with the calibration runs. See the warning.
wizard-read-store-calibration = Store the calibration
wizard-read-choose-recording = Choose the recording
wizard-read-again = Measure again
# A button: enter the reading by keyboard.
wizard-read-type = Type values
wizard-read-stop-typing = Stop typing
wizard-read-from-recording = From a recording…
# A button. $point is a measuring point.
wizard-read-point = Measure { $point }
wizard-read-at-speed = Measure at { $rpm } rpm
wizard-read-take = Take reading
wizard-read-no-tach = Waiting for the rotor
wizard-read-settling = Waiting for steady speed
wizard-read-averaging = Averaging
wizard-read-cancel = Cancel
# A button: ends the averaging early, and uses the reading so far.
wizard-read-accept = Accept now

## The Report step

wizard-report-title = Report
wizard-solving = Calculating…
wizard-report-unchecked = No check run
wizard-report-next-job = Next job
wizard-report-next-job-note = This job is moved to the history. With saved coefficients, the next job needs one run and no trial weight.
wizard-report-next-job-note-no-phase = This job is moved to the history.
wizard-report-next-rotor = Next rotor of this type
wizard-report-same-rotor = This rotor again
wizard-report-last-serial = The previous job had serial number { $serial }.
wizard-report-finish-exercise = Finish the exercise first.
wizard-report-needs-reading = Take the initial reading first.
wizard-report-save-pdf = Save the report as PDF
wizard-report-save-job = Save the job
wizard-report-coefficients-and-history = Coefficients and history
wizard-report-history = History
wizard-report-pages = Pages

## Saved coefficients

wizard-coefficients-truncated = Only the first coefficients are shown here. The report lists all of them.
wizard-coefficients-none = No coefficients are saved yet. They are saved when you start the next job.
wizard-coefficients-mismatch = The saved coefficients are for other planes or sensors, and cannot be used.
wizard-coefficients-date = Saved from the job of { $date }.
wizard-coefficients-undated = Saved from an earlier job.
wizard-coefficients-serial = Serial number: { $serial }.
wizard-coefficients-speed = Speed: { $rpm } rpm.
wizard-coefficients-tach-offset = Tachometer offset { $degrees }°.
# Saves this job's influence coefficients.
wizard-coefficients-save = Save from this job
wizard-coefficients-forget = Delete saved coefficients

## The report's fields

wizard-record-job = Job
wizard-record-details = Details
wizard-record-photographs = Photographs
# The workshop or firm that makes the report.
wizard-record-shop = Company
wizard-record-customer = Customer
# The place where the machine stands.
wizard-record-site = Site
wizard-record-machine = Machine
wizard-record-order = Order number
wizard-record-date = Date
wizard-record-operator = Operator
wizard-record-empty-note = Empty fields are left out of the report.
wizard-record-instrument = Instrument
wizard-record-sensors = Sensors
wizard-record-notes = Notes
wizard-record-add-photograph = Add a photograph…
wizard-record-photographs-full = { $count ->
    [one] A job can have up to { $count } photograph
   *[other] A job can have up to { $count } photographs
}
wizard-record-photographs-note = Or drop JPEG or PNG files on the window. Photographs appear at the end of the report.
# Verb.
wizard-record-remove-photograph = Remove
wizard-record-remove-photograph-name = Remove photograph { $number }
wizard-record-caption = Caption { $number }
wizard-record-shop-name = Name
wizard-record-address = Address
wizard-record-logo = Logo
wizard-record-remove-logo = Remove the logo
wizard-record-choose-logo = Choose a logo…
# The US paper size.
wizard-record-paper-letter = Letter
wizard-record-paper = Paper
wizard-record-shop-note = These details are saved on this computer, and used for every report.

## Earlier jobs

# The change in the once-a-revolution vibration.
wizard-history-change = 1x change
wizard-history-verdict = Verdict
wizard-history-empty = Earlier jobs on this type of rotor will be listed here.
wizard-history-remove-photographs = Remove these jobs' photographs
wizard-history-remove-photographs-hint = Makes room in the profile for new photographs
# Verb.
wizard-history-open = Open
wizard-history-open-name = Open job { $number }
wizard-history-open-hint = Opens a copy, to view or print
wizard-history-delete = Delete
wizard-history-delete-name = Delete job { $number }

## The report's preview

wizard-preview-large = Large
# A zoom level: the page fills the width.
wizard-preview-width = Width
wizard-preview-whole-page = Whole page
# "Review" is app-step-debrief.
wizard-preview-withheld = The report is available after you end the exercise, in the Review step.
wizard-preview-pending = Preparing the pages…
wizard-preview-page = Page { $page } of { $pages }

## The result of a check run

wizard-result-no-phase = Without phase, a check run shows the amount of the residual unbalance, but not its angle. To improve the result, leave these weights on and balance again.
# $cause is the heading of a possible mistake, with its probability.
wizard-result-uncertain-cause = Possible cause: { $cause }
wizard-result-other-causes = Also possible: { $causes }.
wizard-result-ask-one = Look at the rotor. Is this true?
wizard-result-ask-several = Look at the rotor. Which of these is true?
wizard-result-otherwise-trim = If all weights and directions are as entered, make a trim.
wizard-result-ask-record = Look at the rotor. If one of these is true, click it to correct the entry:
wizard-result-trim-title = Trim, with the weights left on
wizard-result-trim-plane = Plane { $plane }: { $weights }
wizard-result-trim-refused = The trim cannot be fitted in plane { $plane }.
wizard-result-trim-needless = Plane { $plane } needs no trim.
wizard-result-confirm-hint = This run is then used for the coefficients of the verdict and for the saved coefficients, and is always used for a trim. Tick this box only after you have inspected the rotor.
wizard-result-confirm = I have checked this run's weights
# The user moves, takes off or adds the weights that were fitted wrongly.
wizard-result-apply-remedy = Refit the weights
wizard-result-trim-anyway = Trim anyway
# Verb: add a small further correction.
wizard-result-trim = Trim
wizard-result-balance-again = Balance again, from this state
wizard-result-stop-exercise = Stop here
wizard-result-stop-job = Report this result

# $grade is the measured balance quality grade, such as G 2.5. It is also shown when the rotor fails. Each bar shows one residual unbalance.
wizard-result-grade-reached = With uncertainty: { $grade }. The marks show the limits.

## The table of runs

wizard-table-empty = Each run will be listed here. You can then edit its weights and readings.
wizard-table-fitted-in-plane = Fitted in plane { $plane }
# The head of the column of weights.
wizard-table-fitted = Fitted
# Noun: the head of a column.
wizard-table-run = Run
wizard-table-go-to = Go to { $run }
wizard-table-weight = Plane { $plane }: { $mass } at { $angle }
wizard-table-unread = no reading
wizard-table-speed-name = { $run } speed
# The plane carries only the weights of an earlier run.
wizard-table-left-on = left on
wizard-table-weight-name = { $run }, plane { $plane }
# The mass was removed, not added.
wizard-table-removed = Removed
wizard-table-added-hint = In addition to the weights that were left on
wizard-table-weight-count = { $count ->
    [one] { $count } weight
   *[other] { $count } weights
}

## A propeller's static balance

wizard-stand-weigh = Measure the moment of each blade about the shaft axis. Mass is added to the lighter blades, to match the heaviest blade.
wizard-stand-find-heavy-of-two = Put the propeller on a level stand, in still air. Set the blades horizontal, and release them. Which blade goes down?
wizard-stand-find-heavy-of-three = Put the propeller on a level stand, in still air, and wait until it stops. Which blade is lowest?
wizard-stand-find-light = Hold blade { $heavy } straight up, and release it gently. Which of the other two blades goes up?
wizard-stand-match-of-two = Tape mass to blade { $blade } at the station radius, until the blades stay horizontal.
wizard-stand-match-of-three = Hold blade { $upright } straight up. Tape mass to blade { $blade } at the station radius, until the propeller stays in this position.
wizard-stand-hub = Set blade 1 straight up. Add mass to the side of the hub that goes up, until the propeller stays in this position.
wizard-stand-in-between = Test other angles: the propeller should stay still at every angle. Then fit the weights permanently, as the propeller's manufacturer allows.
wizard-stand-title = Static balance, stage { $stage }
wizard-stand-mass = Mass
wizard-stand-mass-name = Static mass
# The label of the choices "At 90°" and "At 270°".
wizard-stand-hub-side = From blade 1
wizard-stand-hub-90 = At 90°
wizard-stand-hub-270 = At 270°
# The label of the choices "On the hub" and "As taped".
wizard-stand-place = Fit weights
wizard-stand-on-hub = On the hub
wizard-stand-as-taped = As taped
wizard-stand-hub-note = The hub is the safer position. Its radius is smaller, so more mass is needed.
wizard-stand-rests = The virtual propeller stays still.
wizard-stand-turns = The virtual propeller turns as shown.
wizard-stand-blade = Blade { $number }
wizard-stand-moment-name = Blade { $number } moment
wizard-stand-weigh-virtual = Weigh the virtual blades
wizard-stand-choose-blade = Choose a blade first.
wizard-stand-next = Next stage
wizard-stand-back = Previous stage
wizard-stand-skip = Skip the static balance
wizard-stand-two-blades = Two blades
# Three blades.
wizard-stand-three-blades = Three
wizard-stand-by-stand = On a stand
wizard-stand-by-moments = By moments
# The station is the place on a blade where mass is taped.
wizard-stand-station-radius = Station radius
wizard-stand-hub-radius = Hub radius

## The solver's targets

wizard-targets-drop-plane = Do not use plane { $plane }
wizard-targets-open = Targets…
wizard-targets-least-squares = Least squares
wizard-targets-min-max = Min-max
wizard-targets-one-speed = Only { $rpm } rpm, as a rigid rotor
# The label of a choice of speeds.
wizard-targets-speeds = Balance for
wizard-targets-all-speeds = All speeds
wizard-targets-points = Points
wizard-targets-weighting = Weighting
wizard-targets-weighting-name = Point { $point } weighting
# The point limit: the most vibration that may remain at a measuring point.
wizard-targets-cap = Limit, { $unit }
wizard-targets-cap-name = Point { $point } limit
wizard-targets-points-note = A point with no weighting is only monitored. A point limit is the highest vibration that may remain at that point.
wizard-targets-planes = Planes
wizard-targets-in-use = In use
wizard-targets-in-use-name = Plane { $plane } in use
wizard-targets-mass-limit = Mass limit
wizard-targets-mass-limit-name = Plane { $plane } mass limit

## Advice for a trial run

# $choice is the label of a button.
wizard-advice-leave-on = The last trial weight reduced the vibration by { $percent } %. It is best to leave this weight on: choose "{ $choice }" below.
wizard-advice-use-weight = Use { $mass } at { $angle }
wizard-advice-from-saved = According to the saved coefficients, this weight reduces the vibration.
wizard-advice-from-other-end = The mass is based on the last trial run. This weight reduces the vibration if both ends of the rotor respond similarly.
wizard-advice-size-only = The mass is based on the last trial run.
wizard-advice-weight = { $mass } at { $angle }
# $one and $other are each a mass at an angle.
wizard-advice-two-answers = So far, two corrections are possible: { $one }, or { $other }. This trial run shows which is correct.

## The fields of a weight

# $name tells the weight from others, such as "Plane 1".
wizard-weight-mass-name = { $name } mass
wizard-weight-angle-name = { $name } angle
wizard-weight-hole-depth = Hole depth
wizard-weight-depth-name = { $name } depth
wizard-weight-action-name = { $name } action
wizard-weight-place-name = { $name } position
wizard-weight-whole-set = The whole set
# Noun: a set of trial weights. It is a $name for the texts above.
wizard-weight-set-name = Set
wizard-weight-further-name = Plane { $plane } weight { $number }
wizard-weight-add-in-plane = Add a weight in plane { $plane }
wizard-weight-add = Add a weight
