## The tools, and what they share

tool-title-runout = Runout
tool-title-repeatability = Repeatability
tool-title-reduction = Reduction test
tool-title-gauge = Gauge R&R
# Noun: the production process.
tool-title-process = Process
tool-title-life = Bearing life
tool-title-shaft = Shaft
tool-title-fatigue = Shaft fatigue
tool-no-tolerance = The rotor has no tolerance for plane { $plane }. Enter a tolerance here, or enter the rotor data under "Rotor".
tool-no-verdict = No verdict yet

## Runout

tool-runout-faint = The runout is smaller than its uncertainty, so its high point is not known.
tool-runout-gap = There is a gap of { $degrees }° with no point, so a form error can look like runout. Measure all round the part.
tool-runout-repeats-differ = The repeated readings differ systematically. Check that the part did not slip, and that each column contains readings.
tool-runout-radius-missing = Only some points have a radius. Enter a radius for every point.
tool-runout-no-fit = A sine curve cannot be fitted to these points. Measure more points, all round the part.
tool-runout-columns-apart = Two columns of readings have no point in common, so their zero settings cannot be compared. Put the readings in one column.
# Float is the shaft's movement along its axis.
tool-runout-float-missing = The point at { $angle } has no reading of the axial float. Enter the float for every point, or for no point.
tool-runout-too-few = { $count ->
    [one] Too few points. The runout and its uncertainty need readings at { $min_angles } or more different angles, but there is { $count }.
   *[other] Too few points. The runout and its uncertainty need readings at { $min_angles } or more different angles, but there are { $count }.
}
tool-runout-one-sided = The points are all on one side: { $gap }° of the circle has no point. Measure all round the part.

tool-runout-undecided = Including its uncertainty, the runout may use up to { $percent } of the tolerance.
# A fit is the seat between shaft and bore.
tool-runout-advice = If the runout comes from a mandrel, or from a fit that is dismantled later, balancing cannot keep the rotor in tolerance. Repair the fit, or use index balancing.
tool-runout-headline = Runout { $runout }
# The unbalance that the runout causes, against the tolerance.
tool-runout-headline-times = Runout causes { $times } times the tolerance
tool-runout-headline-percent = Runout uses { $percent } of the tolerance
tool-runout-needs-mass = To calculate the unbalance from the runout, enter the rotor mass. For a face, also enter its radius.
tool-runout-static = If the whole rotor is eccentric by half of this runout, the static unbalance is { $unbalance }, with the heavy spot at the high point.
tool-runout-couple = If the whole body has this tilt, the couple unbalance is { $unbalance } at each bearing.
tool-runout-figure = Runout
tool-runout-high-point = High point
tool-runout-form-error = Form error
tool-runout-scatter = Form and reading error
tool-runout-reading-error = Reading error
tool-runout-angle-axis = Degrees
# The label of the perfect circle in a plot.
tool-runout-true-circle = Ideal
# The label of the arrow to the high point.
tool-runout-high-arrow = High
tool-runout-unrolled = Readings and fitted sine curve
tool-runout-round = Shape, magnified

## The direction of an axis

tool-axis-needs-readings = To find the axis direction, use the same radius for all points, and three readings of each point.
# Here and in the next two, $first and $second are each one of the six tilts below.
tool-axis-plumb = Deviation from vertical: the end of the axis that faces the instrument points { $first }, and { $second }.
tool-axis-level = Deviation from square and level: the end of the axis that faces the instrument points { $first }, and { $second }.
tool-axis-parallel = Measured from the same plane, the axis deviates from parallel with { $surface } by { $first }, and { $second }.
# $tilt is an angle with its error. A station is a place at which the face is read.
tool-axis-towards-1 = { $tilt } towards station 1
tool-axis-towards-3 = { $tilt } towards station 3
tool-axis-towards-2 = { $tilt } towards station 2
tool-axis-away-from-2 = { $tilt } away from station 2
tool-axis-up = { $tilt } up
tool-axis-down = { $tilt } down

## Tests of a balancing machine

tool-test-no-readings = There are no readings yet.
tool-test-constant = All readings of a plane are the same, so the test is not valid. Check that the machine measures, and that its resolution is fine enough.
tool-test-unfinished = Rows left out because a mass or an angle is missing: { $unfinished }.

## The repeatability test

tool-repeatability-too-few = { $count ->
    [one] The test needs at least five readings, but there is { $count }.
   *[other] The test needs at least five readings, but there are { $count }.
}
tool-repeatability-plane = Plane { $plane }: the scatter is { $scatter } of the tolerance, and { $allowed } is allowed.
tool-test-no-accuracy = This test does not check accuracy. For accuracy, use the reduction test.
tool-repeatability-pass = Pass: good repeatability
tool-repeatability-fail = Fail: poor repeatability
tool-repeatability-drift = The readings drift in one direction. Let the machine warm up, and check for a weight or a part that moves slowly.
tool-repeatability-advice = Check the journals and rollers, the drive belt, the fit on the mandrel, and the tachometer mark.
tool-repeatability-allowed = Allowed
tool-repeatability-scatter = Scatter, 95 %
tool-tolerance = Tolerance
# The scatter as a percentage of the tolerance.
tool-repeatability-fraction = Of tolerance
tool-repeatability-furthest = Largest deviation
tool-repeatability-as-read = Plane { $plane }, readings
tool-repeatability-about-mean = Deviation from the mean

## The reduction test

tool-reduction-needs-bare = The test needs one reading without the known weight. This reading is subtracted from the others.
tool-reduction-needs-angles = Plane { $plane } needs readings with the known weight at three or more widely spaced angles.
tool-reduction-mirrored = The angles run in the wrong direction. Check the counting direction and the direction of rotation.
tool-reduction-poor-separation = The plane separation is poor. Check the dimensions, or calibrate again.
tool-reduction-random = The error changes from step to step. Test the repeatability, and check the positions of the weight.
tool-reduction-angle-off = The angle is wrong. Check the tachometer and the zero mark, and calibrate the angle.
tool-reduction-amount-off = The amount is wrong. Check the radius, the speed and the mass of the weight, and calibrate again.
# $reduction and $separation are ratios, such as 20:1.
tool-reduction-plane-and-separation = Plane { $plane }: the worst reading would give a reduction of { $reduction }. The plane separation is { $separation }.
tool-reduction-plane = Plane { $plane }: the worst reading would give a reduction of { $reduction }.
tool-reduction-amount-error = Amount error
tool-reduction-angle-error = Angle error
tool-reduction-worst = Worst reduction
tool-reduction-separation = Plane separation
tool-reduction-angle-axis = Angle of the weight
tool-reduction-error-axis = % of the weight
tool-reduction-circles = Plane { $plane }: readings in their 10:1 circles
tool-reduction-vector-error = Vector error
tool-reduction-over-100 = over 100:1
tool-reduction-pass = Pass: reduction reaches 10:1
tool-reduction-fail = Fail: reduction below 10:1
tool-reduction-plane-untested = The other plane has not been tested.

## Gauge repeatability and reproducibility

tool-gauge-advice-operators = Most of the variation is between operators. Check how each operator mounts the rotor and sets its mark.
tool-gauge-advice-machine = Most of the variation comes from the machine. Check the journals, rollers and drive.
tool-gauge-repeats-missing = { $repeats ->
    [one] Each operator must measure each rotor { $repeats } time. Operator { $operator } has not yet completed rotor { $rotor }.
   *[other] Each operator must measure each rotor { $repeats } times. Operator { $operator } has not yet completed rotor { $rotor }.
}
tool-gauge-too-few-rotors = The study needs at least two rotors.
tool-gauge-plane = Plane { $plane }: R&R is { $spread } of the tolerance, and { $allowed } is allowed.
tool-gauge-amounts-flatter = R&R on amounts is too optimistic for this machine, because it ignores the scatter in angle.
tool-gauge-far-out = Some rotors are far out of tolerance. Rotors near the tolerance give a more representative result.
tool-gauge-one-operator = With one operator, reproducibility is not tested.
tool-gauge-on-vectors = R&R on vectors
tool-gauge-on-amounts = R&R on amounts
tool-gauge-plot = Plane { $plane }: deviation from each rotor's mean
# Six standard deviations, divided by the tolerance.
tool-gauge-table = 6 standard deviations / tolerance
tool-gauge-pass = Pass: the machine is capable
tool-gauge-fail = Fail: too much scatter
tool-gauge-vectors = Vectors
# Amounts of unbalance, without their angles.
tool-gauge-amounts = Amounts
tool-gauge-machine = Machine
tool-gauge-operators = Operators
# Repeatability and reproducibility together.
tool-gauge-total = R&R

## Process capability

# Noun: an unbalance that all rotors share.
tool-process-bias = Bias
tool-process-too-few = { $count ->
    [one] The study needs { $min_rotors } finished rotors with an initial unbalance of up to { $max_initial } times the tolerance, but there is { $count }.
   *[other] The study needs { $min_rotors } finished rotors with an initial unbalance of up to { $max_initial } times the tolerance, but there are { $count }.
}
tool-process-bias-before = In plane { $plane }, the initial unbalances are grouped around { $mass } at { $angle }. This bias comes from the design or the tooling, and could be removed before balancing.
tool-process-bias-after = In plane { $plane }, the residual unbalances are grouped around { $mass } at { $angle }. This bias comes from the tooling or from the way that weights are fitted.
# $count is a number of rotors.
tool-process-fair-sample = In plane { $plane }, the representative sample is the { $count } rotors with an initial unbalance of 3 to 8 times the tolerance. Including the other rotors, Cpk is { $cpk }.
tool-process-no-fair-sample = In plane { $plane }, too few rotors had an initial unbalance of 3 to 8 times the tolerance for a representative sample.
tool-process-left-out = Rotors left out of Cpk because their initial unbalance was over 10 times the tolerance: { $left_out }.
tool-process-rough = With fewer than 30 rotors, these values are approximate.
tool-process-rotor-axis = Rotor
tool-process-residual-axis = % of the tolerance
tool-process-plot-before = Plane { $plane } before
# After balancing.
tool-process-plot-after = After
tool-process-run-chart = Run chart
tool-process-summary = { $count ->
    [one] Of { $count } rotor, { $out } ended out of tolerance. A capable process has no such rotor, a Cpk of at least { $capable_cpk }, and under { $percent } expected rejects.
   *[other] Of { $count } rotors, { $out } ended out of tolerance. A capable process has no such rotor, a Cpk of at least { $capable_cpk }, and under { $percent } expected rejects.
}
tool-process-poorest = The lowest reduction in this plane was { $ratio }:1.
tool-process-median = Median reduction
# The share of rotors that pass after one correction.
tool-process-yield = First-pass yield
# Cpk of the representative sample of rotors.
tool-process-fair-cpk = Cpk of the sample
tool-process-cpk = Cpk
# The share of rotors that is expected to be out of tolerance.
tool-process-expected-out = Expected rejects
tool-process-pass = The process is capable
tool-process-fail = The process is not capable

## Bearing life

# This and the next five are levels of cleanliness in a bearing.
tool-life-laboratory = Laboratory
tool-life-sealed = Sealed
tool-life-shielded = Shielded
tool-life-slight-dirt = Slight dirt
tool-life-typical-dirt = Typical dirt
tool-life-severe-dirt = Severe dirt
tool-life-thin-oil = The oil viscosity is too low for the model in the standard, so the life is shorter than any value here.
tool-life-overload = The load is over half the load rating, so the standard does not apply.
tool-life-very-long = The grease or the seals will limit this bearing's life, not fatigue.
tool-life-grit = Hard particles can wear out a bearing much sooner.
tool-life-no-load = The bearing has no load. Enter a load, or enter the rotor mass.
tool-life-before = Before
tool-before-balancing = Before balancing
tool-life-after = After
tool-after-balancing = After balancing
tool-life-unbalance-axis = Unbalance at the bearing, { $unit }
# The life in per cent of the life with no unbalance.
tool-life-life-axis = % of life without unbalance
tool-life-entered-factor = The contamination factor is an entered value or an approximate guide value.
tool-life-viscosities-swapped = The viscosity must be lower at 100 °C than at 40 °C. Check the two viscosities.
tool-life-basic = Basic life, L10
# The modified rating life of ISO 281.
tool-life-modified = Modified, no unbalance
# $state is "Before" or "After" balancing.
tool-life-cost = { $state }: an unbalance of { $unbalance } causes a force of { $force }, and shortens the life by { $percent }.
tool-life-factors = At { $rpm } rpm and a load of { $load }: viscosity ratio { $viscosity }, contamination factor { $contamination }, life factor { $life }, reliability factor { $reliability }.
tool-life-headline = Bearing { $bearing }: { $hours }
tool-life-chart = Life against unbalance
tool-life-million-hours = { $millions } million h

## A lubricant's cleanliness

tool-lubricant-needs-particles = Enter the oil's values for particles over 6 µm and over 14 µm.
tool-lubricant-particles-swapped = An oil cannot have more particles over 14 µm than over 6 µm. Check the two values.
tool-lubricant-beyond-classes = Oil of –/{ $fine }/{ $coarse } is dirtier than every class of ISO 281. Its factor is based on approximate guide values, and may be too high.
# The values are figures of ISO 4406 codes.
tool-lubricant-oil-class = Oil of –/{ $fine }/{ $coarse } is treated as class –/{ $class_fine }/{ $class_coarse } of ISO 281, annex A.
tool-lubricant-very-clean = Very clean
# Adjective, of a grease.
tool-lubricant-clean = Clean
tool-lubricant-typical-dirt = Typical dirt
tool-lubricant-severe-dirt = Severe dirt
tool-lubricant-very-severe-dirt = Very severe dirt
tool-lubricant-grease-factor = The contamination factor is from ISO 281, annex A, for grease.

## A shaft's deflection

tool-shaft-bore-too-large = The shaft's bore must be smaller than its diameter.
tool-shaft-position-axis = From bearing A, { $unit }
# A bearing load that acts upwards.
tool-shaft-force-up = { $force } up
tool-shaft-load-a = Load on A
tool-shaft-load-b = Load on B
tool-shaft-largest-deflection = Largest deflection
tool-shaft-critical = First critical speed
tool-shaft-speed-ratio = The service speed is { $percent } of the first critical speed. For a rigid rotor, it must be under { $limit }.
tool-shaft-no-critical = No critical speed
tool-shaft-no-critical-advice = No mass bends the shaft. Add a weight, or include the mass of the shaft.
tool-shaft-rigid = The rotor can be treated as rigid
tool-shaft-rigid-advice = The bearings are assumed to be stiff. Soft bearings lower the critical speed. A run-up shows the real critical speed.
tool-shaft-flexible = The rotor is flexible
tool-shaft-flexible-advice = Balance the rotor at more than one speed.
tool-shaft-chart = Deflection

## A shaft's fatigue

tool-fatigue-mean-axis = Mean stress, MPa
tool-fatigue-alternating-axis = Alternating stress, MPa
# The line on which the safety factor is 1.
tool-fatigue-goodman-line = Factor 1
tool-fatigue-needs-material = Enter the material's tensile strength and endurance limit.
tool-fatigue-limit-too-high = The endurance limit must be below the tensile strength.
tool-fatigue-no-unbalance-known = The unbalance is not known, so its force is not included. Enter an unbalance, or balance the rotor.
tool-fatigue-no-torque = No torque is entered, so torque is not included.
tool-fatigue-no-notch = The shaft is assumed to have no notch. A keyway or a shoulder can halve the safety factor.
tool-fatigue-polished = The surface is assumed to be polished.
tool-fatigue-with-unbalance = With unbalance
tool-fatigue-needs-shaft = The Shaft page has only example values. Enter your shaft there, or press "Keep for the report" to use those values.
tool-fatigue-without-unbalance = Without unbalance
tool-fatigue-factor-in-state = { $state }: safety factor
tool-fatigue-this-shaft = This shaft
tool-fatigue-part-limit = Endurance limit of the part
tool-fatigue-no-load = The shaft has no load. Enter a load on the Shaft page.
tool-fatigue-weakest = The weakest point is { $distance } from bearing A. There, the alternating stress is { $alternating }, and the mean stress is { $mean }.
tool-fatigue-breaks = The safety factor is below 1: the shaft can break by fatigue.
tool-fatigue-small-margin = A safety factor below { $factor } leaves little margin.
tool-fatigue-near-critical = The shaft runs near or above its critical speed, where the stress can be much higher than calculated here.
tool-fatigue-headline = Fatigue safety factor { $factor }
tool-fatigue-chart = Goodman diagram

## The tools' pages

tool-form-import = Import a table…
tool-form-import-hint = Or paste a table from a spreadsheet
# A button that saves the report.
tool-form-report = Report…

tool-form-sample-title = Or paste or import a table like this

tool-form-delete-row = Delete row { $row }

## The fields for runout

tool-runout-form-intro = Turn the part under a gauge, and read the gauge at marks all round the part.
tool-runout-form-intro-note = This tool gives the runout, its high point, and the unbalance that the runout causes.
tool-runout-form-surface = Surface
# Adds a surface.
tool-runout-form-add-surface = Add
tool-runout-form-delete-surface = Delete
# The label of the choices "Rim" and "Face". It has room for about ten letters.
tool-runout-form-read-on = Read on
tool-runout-form-rim = Rim
# The flat end surface of the part.
tool-runout-form-face = Face
tool-runout-form-radius = Radius
# The label of the choice of gauge.
tool-runout-form-read-with = Read with
tool-runout-form-dial = Dial gauge
# A surveyor's staff or optical level.
tool-runout-form-staff = Staff or level
tool-runout-form-gauge = Gauge
tool-runout-form-gauge-unit = Gauge unit
tool-runout-form-name-and-axis = Name and axis
tool-runout-form-name = Name
tool-runout-form-surface-name = Name of the surface
tool-runout-form-axis-note = Measure a face at three stations to get the direction of the axis.
tool-runout-form-axis-none = None
# Adjective: the axis is horizontal.
tool-runout-form-axis-level = Horizontal
tool-runout-form-axis-upright = Vertical
tool-runout-form-axis = Axis
tool-runout-form-spread = Station angle
tool-runout-form-spread-name = Angle between stations
tool-runout-form-stations-note = Measure each point from one reference plane as it passes three stations: one side, the top, and the other side.
tool-runout-form-marks-question = At how many marks will you measure? You can change their angles later.
tool-runout-form-marks = { $count ->
    [one] { $count } mark
   *[other] { $count } marks
}
# "radius" and "float" are heads of columns in a file. Do not translate them.
tool-runout-form-sample-note = One column of readings is enough. For a face, you can add the columns "radius" and "float".
tool-runout-form-add-point = Add a point
tool-runout-form-add-repeat = Add a repeat
tool-runout-form-angle = Angle
tool-runout-form-station = Station { $number }
tool-runout-form-reading = Reading { $number }
# The shaft's movement along its axis, read at the centre of the face.
tool-runout-form-float = Axial float
tool-runout-form-other-radius = Other radius
tool-runout-form-angle-name = Angle { $number }
tool-runout-form-reading-name = Point { $number } reading { $reading }
tool-runout-form-float-name = Point { $number } float
tool-runout-form-radius-name = Point { $number } radius

## The fields for the tests

tool-test-form-repeatability = Measure one rotor ten times. Lift it off the machine between runs.
tool-test-form-reduction = Move a known weight in steps round a balanced rotor. The machine must measure the weight correctly at each step.
tool-test-form-gauge = Two operators each measure five rotors twice. Choose rotors that are near the tolerance.
tool-test-form-process = The batch is the finished jobs of this profile, unless you enter a table.
tool-test-form-fit-weight = Stop the rotor. Fit only { $mass } at { $angle } in plane { $plane }, and run the rotor.
tool-test-form-run-bare = Run the rotor without the known weight.
tool-test-form-run-rotor = Operator { $operator }: put rotor { $rotor } on the machine, and run it.
tool-test-form-run-again = Lift the rotor off, put it back, and run it.
# $instruction is one of the four texts above.
tool-test-form-row-instruction = Row { $row }. { $instruction }
tool-test-form-tolerance-name = Tolerance per plane
tool-test-form-tolerance-note = Empty: from the rotor
# The part of the tolerance that the scatter may use, in per cent.
tool-test-form-allowed = Allowed scatter
tool-test-form-allowed-name = Percentage of the tolerance
# Verb: the label of the choice of plane.
tool-test-form-show = Show
tool-test-form-lay-out = Create the test table
tool-test-form-type-row = Type the machine's reading into the row.
tool-test-form-take-reading = Take reading
tool-test-form-intro = Readings are heavy spots: a mass at the plane's radius, and its angle.
tool-test-form-type-batch = Type a batch
tool-test-form-sample-note = The table can have one or two planes. A unit in brackets, such as (g·mm), is recognised.
tool-test-form-add-row = Add a row
tool-test-form-delete-all = Delete all
tool-test-form-readings-note = Each reading is the heavy spot, as a mass at the plane's radius.
tool-test-form-known-weight = Known weight
tool-test-form-rotor = Rotor
tool-test-form-operator = Operator
tool-test-form-serial = Serial no.
# Short for "corrections": how many a rotor needed. The column is about five letters wide.
tool-test-form-shots = Corr.
tool-test-form-plane-before = Plane { $number } before
tool-test-form-plane-after = Plane { $number } after
tool-test-form-plane = Plane { $number }
tool-test-form-rotor-name = Row { $number } rotor
tool-test-form-operator-name = Row { $number } operator
tool-test-form-serial-name = Row { $number } serial number
tool-test-form-shots-name = Row { $number } corrections
# $column is the head of a column, such as "Plane 1 before".
tool-test-form-mass-name = Row { $number }, { $column } mass
tool-test-form-angle-name = Row { $number }, { $column } angle
tool-test-form-no-weight = None
tool-test-form-known-plane-name = Row { $number } known plane
tool-test-form-known-mass-name = Row { $number } known mass
tool-test-form-known-angle-name = Row { $number } known angle

## The fields for a bearing and a shaft

tool-design-example-bearing = These values are for a 6205 ball bearing. Enter the values from your bearing's catalogue.
tool-design-example-shaft = These values are for a 40 mm steel shaft. Enter your own values.
tool-design-life-note = According to ISO 281, at the rotor's service speed.
tool-design-shaft-note = The bearing span, the service speed and the rotor mass are set under "Rotor".
tool-design-delete = Delete these values
tool-design-keep = Keep for the report
tool-design-bearing = Bearing
tool-design-balls = Balls
tool-design-rollers = Rollers
tool-design-rating = Load rating C
tool-design-fatigue-limit = Fatigue limit Cu
tool-design-pitch = Pitch diameter
tool-design-reliability = Reliability
tool-design-oil = Oil, or base oil of the grease
tool-design-viscosity-40 = Viscosity, 40 °C
tool-design-viscosity-100 = Viscosity, 100 °C
tool-design-temperature = Temperature
tool-design-bearing-loads = Bearing loads
tool-design-steady-load = Steady load P
tool-design-steady-load-name = Steady load
tool-design-unbalance-before = Unbalance before
tool-design-unbalance-after = Unbalance after
tool-design-bearing-loads-note = If the fields are empty, the load comes from the Shaft page, and the unbalance from this job.
tool-design-shaft = Shaft
tool-design-diameter = Diameter
tool-design-diameter-name = Shaft diameter
tool-design-bore = Bore, if any
tool-design-bore-name = Bore
# Young's modulus.
tool-design-modulus = Young's modulus
tool-design-density = Density
tool-design-density-note = Adds the shaft mass
tool-design-carries-rotor = Rotor mass acts at its centre of mass
tool-design-other-loads = Other loads
tool-design-add-load = Add a load
# The distance from bearing A.
tool-design-load-position = From A
# The head of the column of forces.
tool-design-load-force = Downwards
tool-design-load-position-name = Load { $number } position
tool-design-load-force-name = Load { $number } force
tool-design-weight = Weight
# Noun: a force with no mass, such as a belt's pull.
tool-design-pull = Force

## The fields for cleanliness

tool-cleanliness-by-factor = Factor or guide value
tool-cleanliness-by-code = Oil: ISO 4406 code
tool-cleanliness-by-counts = Oil: particle counts
tool-cleanliness-by-grease = Grease
tool-cleanliness-title = Cleanliness
tool-cleanliness-source-name = Cleanliness from
tool-cleanliness-factor = Factor eC
tool-cleanliness-factor-name = Contamination factor
tool-cleanliness-guide-value = Guide value
tool-cleanliness-grease-state = Grease condition
tool-cleanliness-over-6 = Over 6 µm
tool-cleanliness-over-14 = Over 14 µm
tool-cleanliness-filter = In-line filter
tool-cleanliness-filter-hint = The oil circulates through a filter before it reaches the bearing.

## The fields for fatigue

tool-fatigue-form-note = Goodman method, for the shaft and the loads on the Shaft page, at the service speed.
tool-fatigue-form-material = Material and shape
tool-fatigue-form-strength = Tensile strength
tool-fatigue-form-endurance-limit = Endurance limit
tool-fatigue-form-surface = Surface factor
tool-fatigue-form-surface-note = 1 = polished
tool-fatigue-form-notch = Notch factor Kf
tool-fatigue-form-notch-name = Notch factor
tool-fatigue-form-notch-note = 1 = no notch
tool-fatigue-form-loads = Loads that rotate with the shaft
tool-fatigue-form-torque = Torque
tool-fatigue-form-unbalance = Unbalance
tool-fatigue-form-unbalance-note = An entered unbalance acts at the centre of mass. Leave the field empty to use this job's unbalance.
