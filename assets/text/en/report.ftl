## The whole report

# At the foot of each page. $rotor is the rotor's name.
report-footer = Balancing report: { $rotor }
report-footer-with-serial = Balancing report, no. { $serial }: { $rotor }
report-missing-glyphs = Some characters are not in the report's fonts, and are printed as □.

report-picture-damaged = The picture is damaged.
report-page-number = Page { $number } of { $count }

report-pdf-failed = The PDF could not be created.
report-pdf-failed-because = The PDF could not be created: { $error }

## The head of page one

report-title = Balancing report
report-customer = Customer
# The place where the machine stands.
report-site = Site
report-machine = Machine
report-order = Order number
report-serial = Serial number
report-balancing-speed = Balancing speed
report-date = Date
# The person who did the balancing.
report-operator = Operator

## Page one, and its parts where they are repeated in full

report-full-job = Job details in full
report-full-verdict = Verdict in full
report-full-vibration = Vibration in full
report-full-residuals = Residual unbalance in full
report-full-weights = Weights in full
report-full-equipment = Measurement and notes in full
# $title is one of the headings report-full-….
report-shortened = Shortened. See “{ $title }” on a later page.
report-weight-positions = Weight positions
report-technician-signature = Technician's signature
report-customer-signature = Customer's signature
report-basis = Created with Heavyspot { $version }. Residual values come from the last run. Unbalance is calculated with influence coefficients. The verdict includes the uncertainty of the readings and the machine's variation.

## The verdict

report-practice = Practice: these readings come from the virtual rotor, not from a real rotor.
# $rule names the tolerance, and $grade is a balance quality grade such as G 2.5.
report-grade-reached = { $rule }; measured, with the uncertainty added: { $grade }
report-warning-count = { $count ->
    [one] This job has { $count } warning: see page 2.
   *[other] This job has { $count } warnings: see page 2.
}
report-see-condition = There may be another fault besides unbalance: see “{ $title }”.
report-no-warnings = This job has no warnings.
report-warnings = Warnings
report-further-reasons = Further reasons: { $count }.
report-further-confirmations = Further confirmations by the operator: { $count }.
# $finding is one or more whole sentences.
report-likeliest-cause = Most likely cause of the result: { $finding }

## Vibration and residual unbalance

# $speed is a vibration velocity, and $grade a word for how smoothly the propeller runs.
report-propeller-grade = Propeller grade at { $speed } in/s: { $grade }.
# This and the next head a column, and name a curve: before and after balancing.
report-before = Before
report-after = After
# Noun: by how much the vibration changed.
report-column-change = Change
report-vibration-compared = Vibration (1x) before and after
report-figures-in-doubt = These values are doubtful. The reasons are given under the verdict.
report-column-point = Measuring point
report-column-initial = Initial run
# Noun: the highest permissible vibration.
report-column-limit = Limit
report-column-unit = Unit
report-vibration-as-found = Initial vibration (1x)
# Noun: the plane or bearing for which a residual unbalance is given.
report-column-place = Location
# This and the next three head columns of about 20 letters.
report-column-residual = Residual unbalance
# This head is also used in a column of about 15 letters.
report-column-error = Uncert. (95 %)
report-column-permissible = Permissible
# The residual unbalance, in per cent of the permissible one.
report-column-share = % of permissible
report-residual-unbalance = Residual unbalance and permissible residual unbalance
report-worst-rows = The table shows the worst { $shown } of { $count } rows.

## Weights

report-came-in-tolerance = The rotor was already in tolerance. No weight was fitted.
# Leads the list of weights that balance a propeller on its stand.
report-static-balance = Static balance.
report-weights-fitted = Correction weights fitted
report-no-weight = No weight was fitted.
# Short for "number". The column is about four letters wide.
report-column-number = No.
report-column-plane = Plane
# Heads a column with entries such as "Add 5 g at 30°".
report-column-action = Action
report-column-angle = Angle
report-column-radius = Radius
report-column-unbalance = Unbalance
report-correction-calculated = Correction: calculated, not yet fitted or checked
report-take-off-all-weights = First take off the weights of all runs, including those of the initial run.
report-for-initial-state = This correction is for the rotor as it was in the initial run, with no trial weight.
report-no-correction = No correction can be given
report-first-lines = The list shows the first { $shown } of { $count } lines.
report-first-rows = The table shows the first { $shown } of { $count } rows.
# $error is the uncertainty of the mass, at 95 % confidence.
report-correction-at-radius = Plane { $plane }: add { $mass } at { $angle } and { $radius } radius. Uncertainty { $error } (95 %).
report-correction = Plane { $plane }: add { $mass } at { $angle }. Uncertainty { $error } (95 %).
report-plane = Plane { $number }

# Labels in the drawing of a plane, by the numbers in the table of weights.
report-face-weight = Weight { $number }
report-face-two-weights = Weights { $first } and { $second }
report-face-weight-range = Weights { $first } to { $last }

## Equipment

report-method = Method
report-instrument = Instrument
report-sensors = Sensors
report-notes = Notes
report-source-typed = Typed readings
report-source-recordings = Readings from recordings
# These five follow the names of one or more sensors, and a colon.
report-signal-acceleration = acceleration signal
report-signal-velocity = velocity signal
report-signal-displacement = displacement signal
report-signal-force = force signal
report-signal-uncalibrated = not calibrated

## The rotor

report-rotor = Rotor
# A position along the shaft, measured from bearing A.
report-from-bearing-a = { $length } from A
report-service-speed = Service speed
report-rotor-mass = Mass
report-tolerance = Tolerance
report-bearing-b = Bearing B
report-centre-of-mass = Centre of mass
# Follows a plane's position, after a comma.
report-plane-radius = radius { $radius }
report-angles-with-rotation = Angles are counted with rotation from the zero mark.
report-angles-against-rotation = Angles are counted against rotation from the zero mark.
report-turns-cw-counts-cw = Seen from end A, the rotor rotates clockwise, and angles are counted clockwise from the zero mark.
report-turns-cw-counts-ccw = Seen from end A, the rotor rotates clockwise, and angles are counted anticlockwise from the zero mark.
report-turns-ccw-counts-cw = Seen from end A, the rotor rotates anticlockwise, and angles are counted clockwise from the zero mark.
report-turns-ccw-counts-ccw = Seen from end A, the rotor rotates anticlockwise, and angles are counted anticlockwise from the zero mark.

## Runs

# A vibration's amplitude and its phase angle.
report-reading = { $amplitude } at { $phase }
report-net-weight = Plane { $plane }: { $mass } at { $angle }
# The rotor was turned on its mandrel by this angle.
report-turned-by = Turned by { $angle }
# Noun.
report-column-run = Run
# The vector sum of all weights that were on each plane in this run.
report-column-weights = Resultant weight per plane
# Noun: the heading of the table of runs.
report-runs = Runs
report-runs-no-phases = 1x vibration, as measured. Phase was not measured.
report-runs-lags = 1x vibration, as measured. Phase is given as lag.
report-runs-leads = 1x vibration, as measured. Phase is given as lead.
report-runs-asterisk = An asterisk marks a value that was typed or edited.
report-tach-offset = The stored tachometer offset was { $degrees }°.
report-coefficients = Influence coefficients
report-coefficients-saved = The coefficients were saved from an earlier job.

## Condition, method and plots

report-condition = Condition before balancing
# $class names a class of machines in a standard.
report-zones-of = The zones are from { $class }.
# A heading. $sensor is the name of the sensor.
report-run-up = Run-up: { $sensor }
# $findings is one or more whole sentences.
report-critical-speeds = Critical speeds: { $findings }
# A heading. $title is the name of a tool.
report-study-of-plane = { $title }, plane { $plane }
# A tool has no result. The reason follows.
report-no-result = No result.
# Leads the sentences on static and couple unbalance.
report-before-correction = Before correction.
report-slow-roll-subtracted = The slow-roll runout was subtracted from every reading.
report-by-min-max = The correction was calculated by the min-max method.
report-by-least-squares = The correction was calculated by the least-squares method.
# The plane was left out of the calculation.
report-plane-dropped = Plane { $plane } was not used.
report-plane-limited = Plane { $plane } was limited to { $mass }.
report-vectors = Vibration vectors
report-vectors-legend = The numbers are run numbers. A dashed arrow shows the effect of a trial weight.
report-spectra = Spectra

report-photographs = Photographs
report-photograph = Photograph { $number }
report-photograph-with-caption = Photograph { $number }: { $caption }
