## The list of lessons and exercises

training-exercises = Exercises
training-exercises-note = Balance a virtual rotor that may have hidden faults. The exercises go from easy to hard.
training-own-exercises = Your own exercises
training-own-exercises-note = An exercise is a small file. Everyone who opens the file gets the same rotor.
training-make-exercise = Create an exercise
training-open-exercise = Open an exercise…
training-lessons = Lessons
training-lessons-note = Each lesson has a live diagram, a few steps and a question. In a lesson, F5 presents it.
training-one-plane-full-help = Single-plane, with hints and diagnosis
training-one-plane-hints = Single-plane, with hints but no diagnosis
training-one-plane-diagnosis = Single-plane, with diagnosis but no hints
training-one-plane-no-help = Single-plane, with no help
training-two-planes-full-help = Two-plane, with hints and diagnosis
training-two-planes-hints = Two-plane, with hints but no diagnosis
training-two-planes-diagnosis = Two-plane, with diagnosis but no hints
training-two-planes-no-help = Two-plane, with no help
training-back-to-contents = ‹ Contents

## A lesson's buttons

# A verb: show this on the whole screen, to a class.
training-present = Present
# A verb: put the controls back to their first values.
training-reset = Reset
training-question = Question
training-step = Step { $step }
# The answer is correct. A sentence with the reason follows.
training-answer-right = Correct.
training-answer-wrong = Not correct.
training-to-exercises = Go to the exercises
training-next-step = Next step
training-show-answer = Show the answer
training-next-lesson = Next lesson

# A verb: end the presentation.
training-stop-presenting = Exit
# The key on the keyboard.
training-escape-key = Escape

## A lesson's controls

# This and the next two are names for a screen reader. $control is the control's label.
training-control-slider = { $control } slider
training-control-amount = { $control } amount
# Stands between two fields: [10 g] at [40°].
training-between-amount-and-angle = at
training-control-angle = { $control } angle
# One of several, such as "Weight B".
training-control-in-list = { $control } { $letter }
training-remove-last-weight = Take off the last

## A lesson's figures

# Such as "3.40 mm/s at 116°".
training-vector = { $amount } at { $angle }
training-ratio-over = over { $ratio }

## The form in which a trainer makes an exercise

exercise-editor-heading = Create an exercise
exercise-editor-instruction = Choose the hidden unbalance and faults, save the exercise, and give the file to the class. Drag a heavy spot to set its position.
exercise-editor-may-clip = This vibration may clip the inputs. Use less unbalance, or fewer faults.
# Opens a menu of exercises to copy.
exercise-editor-start-from = Start from
exercise-editor-open = Open…
exercise-editor-task = Text for the learner
exercise-editor-rotor-and-unbalance = Rotor and unbalance
exercise-editor-faults = Hidden faults
exercise-editor-title = Title
# A noun: the task, as the learner is told it.
exercise-editor-brief = Task
# A noun: the help that the learner gets.
exercise-editor-help = Help
exercise-editor-hints = Hints
exercise-editor-hints-hover = The wizard's warnings. Warnings that prevent a verdict are always shown.
exercise-editor-diagnosis = Automatic diagnosis
exercise-editor-diagnosis-hover = The most likely cause of a failed check run
exercise-editor-rotor = Rotor
exercise-editor-rotor-summary = { $mass }, { $speed } rpm
exercise-editor-rotor-menu = Rotor of the exercise
# The number from which the random unbalance is made.
exercise-editor-seed = Seed
# A button: take another seed.
exercise-editor-next-seed = New seed
exercise-editor-unbalance = Unbalance
exercise-editor-unbalance-by-seed = From the seed
exercise-editor-unbalance-by-hand = Manual
training-plane = Plane { $plane }
exercise-editor-plane-mass = Plane { $plane } mass
exercise-editor-plane-angle = Plane { $plane } angle
exercise-editor-seed-note = The same seed gives the same unbalance and faults for the whole class.
# In a menu of rotors: the rotor of the job that is open.
exercise-editor-open-job-rotor = Rotor of the open job
training-tolerance-circle = permissible
exercise-editor-hidden-unbalance = Hidden unbalance
exercise-editor-save = Save the exercise
exercise-editor-try = Try the exercise

## The debrief after an exercise

# A plot's unit, such as "g at 250 mm".
debrief-unit-at-radius = { $unit } at { $radius }
debrief-true-heavy-spot = True heavy spot
debrief-first-try = First attempt
debrief-fitted = Fitted
# The unbalance that remains.
debrief-residual = Residual
debrief-plane-first-try = Plane { $plane }, first attempt
debrief-plane-final = Plane { $plane }, final
debrief-weight = { $mass } at { $angle }
debrief-runs-used = Runs used
debrief-true-reduction = True reduction
# The residual unbalance, in per cent of the tolerance.
debrief-residual-of-tolerance = Residual / permissible
# The ideal correction weight.
debrief-ideal = Ideal
debrief-really-fitted = Actually fitted
debrief-angle-error = Angle error
debrief-amount-error = Amount error

## The explanation of a job's own weights

explanation-has-warnings = This job has warnings. Read them in the wizard before you fit a weight.
explanation-is-practice = These values come from the virtual rotor, not from a real rotor.
explanation-done = Done
explanation-back = Back to the job

# A noun: a small further correction.
explanation-trim = Trim
explanation-correction = Correction
explanation-trial-weight = Trial weight
explanation-known-weight = Known weight

explanation-vibration = { $amplitude } at { $phase }
explanation-no-weight = no weight
explanation-weight = { $mass } at { $angle }
explanation-plane-and-radius = Plane { $plane }, radius { $radius }

## The explanation: the vibration, and what a known weight does

explanation-initial-no-phase = The initial run gives the amplitude of the vibration. Without a tachometer the phase is unknown, so the vibration is drawn as a circle.
explanation-check-to-trim = The check run shows the residual vibration. The trim must cancel this vibration, as the correction had to cancel the initial vibration.
explanation-initial = The correction weights must cancel this vibration. Its phase is not the angle of the heavy spot: the bearings, the sensor and the tachometer each add an unknown angle.
explanation-runout-subtracted = The slow-roll runout is subtracted from every reading.
explanation-mandrel-subtracted = The mandrel's effect is subtracted from every reading.
explanation-without-initial-weights = The vibration is drawn without the effect of the weights that were already on the rotor.
explanation-vibration-is-best-fit = The arrow is the best fit to all runs, so it differs from the reading.
# $count is 3 or more.
explanation-two-points-drawn = Of { $count } measuring points, the two with the highest vibration are drawn.
# $run is a run's name, and $weight is such as "2.00 g at 0°".
explanation-trial-adds = { $run } adds { $weight } in plane { $plane }.
explanation-trial-acts-like = { $run } has the same effect as adding { $weight } in plane { $plane }.
explanation-trial-reading = The new reading shows the effect of the rotor's unbalance and the trial weight together.
explanation-trial-effect = The arrow from tip to tip is the effect of the trial weight alone.
explanation-effect-is-best-fit = The next steps use the best fit to all runs, which differs a little.
explanation-trial-effect-arrow = Trial effect
explanation-trial-effect-heading = Effect of the trial weight in plane { $plane }
explanation-coefficients-from-runs = The runs so far give the influence coefficients, so a trim needs no new trial run.
explanation-coefficients-saved = The saved influence coefficients replace the trial runs.
explanation-coefficients-from-mixed-trials = No trial run had a weight in this plane only. The effect of this plane is calculated from all trial runs together.
explanation-known-effect = The dashed arrow is the effect of { $weight } in plane { $plane }.
explanation-known-effect-heading = Effect of a weight in plane { $plane }
explanation-circles = Each trial run is marked on the initial circle, at the angle of its weight. A circle is drawn round each mark, with the reading as its radius. The arrow ends where the circles meet. Its length is the effect of the trial weight. Its angle is where a weight reduces this vibration most.
explanation-circles-heading = Trial runs in plane { $plane }
explanation-effect = Effect

## The explanation: turning and scaling

explanation-turn-by = Turn by
# The effect that the correction weight must have.
explanation-wanted-arrow = Required
# $turn is such as "35° clockwise", and $scale is a factor.
explanation-wanted-effect = The required effect is exactly opposite the vibration. Draw the known effect from the centre. It must be turned by { $turn }, and made { $scale } times as long.
explanation-wanted-effect-heading = The required effect
explanation-turn-weight = Turn and scale the weight in the same way.
explanation-unknown-angle-cancels = The unknown angle does not affect the result.
explanation-turn-weight-heading = From the effect to the weight
explanation-weight-from-circles = The correction weight goes at the angle of the arrow. It must cancel { $vibration }, and the effect of the trial weight is { $effect }. So the correction weight is { $scale } times as heavy as the trial weight.
explanation-scale-by = Scale by
explanation-turn-clockwise = { $angle } clockwise
explanation-turn-anticlockwise = { $angle } anticlockwise
# Both values are weights, such as "2.00 g at 0°".
explanation-weight-becomes = So { $known } becomes { $weight }.
explanation-weight-becomes-none = So { $known } becomes no weight.
explanation-weight-from-circles-heading = From the arrow to the weight
explanation-one-part = One weight has an effect at every measuring point. The dashed arrow is this effect, drawn from the tip of the vibration.
explanation-all-parts = Each plane has an effect at every measuring point, so all weights are calculated together. Each dashed arrow is the effect of one plane. The arrows are joined, starting at the tip of the vibration.
explanation-parts-cancel = The arrows end at the centre, so the weights cancel the vibration.
explanation-parts-leave-gap = These weights cannot cancel all the vibration. The gap to the centre is the predicted residual vibration.
explanation-predicted = Predicted
explanation-drawn-at-zero = Without phase, the initial vibration is drawn at 0°.
explanation-all-parts-heading = Cancelling the vibration
# $turn is such as "35° clockwise", and $scale is a factor.
explanation-plane-part = At every measuring point, the required effect of plane { $plane } is its known effect, turned by { $turn } and made { $scale } times as long. Turn and scale the weight in the same way.
explanation-plane-part-heading = Required effect of plane { $plane }

## The explanation: what is fitted, and the result

# $reason is a whole sentence.
explanation-plane-refused = Plane { $plane }: { $reason }
explanation-plane-nothing-to-fit = Plane { $plane }: Nothing to fit.
explanation-plane-instructions = Plane { $plane }: { $instructions }.
explanation-earlier-weights-added = The earlier weights are taken off, so they are added to the trim as vectors.
explanation-kept-weights-subtracted = The weights that stay on are subtracted from the correction as vectors.
explanation-earlier-weights-stay = The earlier weights stay on.
explanation-earlier-weights-come-off = The weights of the earlier runs are taken off.
explanation-to-fit-heading = What to fit
explanation-to-fit-arrow = To fit
explanation-trim-in-plane = Trim, plane { $plane }
explanation-correction-in-plane = Correction, plane { $plane }
explanation-weights-entered = These weights were entered for { $run }.
explanation-earlier-weights-stayed = The earlier weights stayed on.
explanation-fitted-heading = What was fitted
explanation-entered-arrow = Entered
explanation-check-run = Only a check run shows the real effect of the weights.
explanation-residual = The influence coefficients convert the readings of the check run into the residual unbalance.
explanation-residuals-combine = The tolerance applies to sums of these vectors. Residuals inside the circles meet the tolerance at any angles. Larger residuals can partly cancel, and still meet the tolerance.
explanation-residual-arrow = Residual unbalance
# The circle of the permissible residual unbalance.
explanation-tolerance-circle = Permissible
explanation-residual-in-plane = Residual, plane { $plane }
# $place is a bearing or a plane, and $residual is outcome-residual.
explanation-worst-place = The worst result is at { $place }: { $residual }.
explanation-residual-heading = The residual unbalance
explanation-next-trim = A trim is calculated in the same way, from the readings of the check run, with the weights left on. The coefficients come from all valid runs, so the trim may not be exactly opposite the residual.
explanation-next-trim-heading = The trim

## The built-in exercises

exercise-first-fan-title = A first fan
exercise-first-fan-brief = Single-plane, with a machine in good condition. Bring the fan into tolerance in three runs.
exercise-motor-rotor-title = A motor rotor
exercise-motor-rotor-brief = Two-plane, with one trial run for each plane. Four runs are enough, if nothing is forgotten on the rotor.
exercise-new-fitter-title = The new fitter
exercise-new-fitter-brief = You take the readings, and a new colleague fits the weights. Also watch the tachometer signal.
exercise-after-the-overhaul-title = After the overhaul
exercise-after-the-overhaul-brief = The motor is back from its overhaul. Last year's coefficients are saved, so one run should give the correction.
exercise-busy-workshop-title = A busy workshop
exercise-busy-workshop-brief = A pump has just been coupled, other machines are running, and someone else has used the instrument. You get no automatic diagnosis.
exercise-call-out-title = The service call
exercise-call-out-brief = Two other people have failed to balance this motor. You get no hints and no diagnosis. Trust a reading only if it is repeatable.

## Lesson: Unbalance is a vector

lesson-unbalance-title = Unbalance is a vector
lesson-unbalance-summary = Mass, radius, eccentricity, and force against speed
lesson-unbalance-control-mass = Mass
# A noun: the mass's radius and angle.
lesson-unbalance-control-place = Position
lesson-unbalance-control-rotor = Rotor
lesson-unbalance-control-speed = Speed
lesson-unbalance-figure-unbalance = Unbalance
lesson-unbalance-figure-eccentricity = Eccentricity
lesson-unbalance-figure-force = Force
# The force, in per cent of the force of gravity on the rotor.
lesson-unbalance-figure-share = Force / rotor weight
lesson-unbalance-diagram-face = Position of the mass
lesson-unbalance-diagram-as-vector = Unbalance vector
lesson-unbalance-diagram-curve = Force against speed
lesson-unbalance-diagram-place = Mass
lesson-unbalance-diagram-unbalance-arrow = Unbalance
lesson-unbalance-diagram-own-weight = The rotor's weight
lesson-unbalance-diagram-now = Now
# $unbalance: Unbalance, in g·mm
lesson-unbalance-step-1 = Unbalance is mass times radius, and its direction is towards the mass. Drag the mass to another angle or radius. The unbalance is now { $unbalance }.
lesson-unbalance-step-2 = Only the product matters. Twice the mass at half the radius gives the same unbalance. So a weight at a smaller radius must be heavier.
# $eccentricity: Eccentricity, in µm
lesson-unbalance-step-3 = Divide the unbalance by the rotor mass to get the eccentricity, the distance of the centre of mass from the axis: { $eccentricity }. The same unbalance affects a heavier rotor less.
lesson-unbalance-step-4 = Speed does not change the unbalance. The force increases with the square of the speed: twice the speed gives four times the force.
lesson-unbalance-question = 10 g at 100 mm causes a force of 11 N at 1000 rpm. What is the force at 3000 rpm?
# To the answer: 11 N
lesson-unbalance-reply-1 = The unbalance stays the same, but its force changes.
# To the answer: 33 N
lesson-unbalance-reply-2 = This force would be proportional to the speed. The force is proportional to the square of the speed.
# To the answer: 99 N
lesson-unbalance-reply-3 = Three times the speed gives nine times the force.

## Lesson: Adding vectors

lesson-adding-title = Adding vectors
lesson-adding-summary = Tip to tail, by components, and splitting between two blades
lesson-adding-control-weights = Weight
lesson-adding-control-weights-add = Add a weight
lesson-adding-control-target = Required
lesson-adding-control-blades = Blades
lesson-adding-figure-sum = Vector sum
lesson-adding-figure-size = Combined effect
lesson-adding-figure-plain-sum = Total mass
lesson-adding-figure-behind = On one blade
lesson-adding-figure-ahead = On the next blade
lesson-adding-figure-together = Total mass
lesson-adding-diagram-on-the-rotor = On the rotor
lesson-adding-diagram-tip-to-tail = Tip to tail
lesson-adding-diagram-components = Components
lesson-adding-diagram-split = One weight split between two blades
lesson-adding-diagram-sum-arrow = Sum
# The component of a weight towards 0°.
lesson-adding-diagram-along = To 0°
# The component of a weight towards 90°.
lesson-adding-diagram-across = To 90°
lesson-adding-diagram-target = Required
lesson-adding-blade = Blade { $blade }
# $plain_sum: Total mass, in g; $sum: Vector sum, in g
lesson-adding-step-1 = Start each arrow at the tip of the previous arrow. These weights have a total mass of { $plain_sum }, but their vector sum is { $sum }. Drag a tip, and find where the two sums are equal.
lesson-adding-step-2 = To calculate the sum, find each weight's component towards 0° (mass × cosine) and towards 90° (mass × sine). Add the components as ordinary numbers. Pythagoras' theorem then gives the sum.
lesson-adding-step-3 = Any number of weights act as one weight, in any order. Add weights, and try to end the last arrow at the centre. The rotor is then balanced.
lesson-adding-step-4 = A weight can also be split. If there is no blade at the required angle, use the blades on both sides. The nearer blade gets more mass, and the total is more than the single weight.
lesson-adding-question = Two weights of 5 g are 120° apart. Which single weight has the same effect?
lesson-adding-answer-1 = None: they cancel
# To the answer: None: they cancel
lesson-adding-reply-1 = The weights would cancel if they were 180° apart.
# To the answer: 5 g
lesson-adding-reply-2 = Drawn tip to tail, the arrows are two sides of an equilateral triangle.
lesson-adding-answer-3 = 7.1 g
# To the answer: 7.1 g
lesson-adding-reply-3 = This is the sum for weights 90° apart. These weights are further apart.
# To the answer: 10 g
lesson-adding-reply-4 = The masses add fully only if the weights are at the same angle.

## Lesson: Along the shaft

lesson-along-the-shaft-title = Along the shaft
lesson-along-the-shaft-summary = The lever rule; static, couple and dynamic unbalance
lesson-along-the-shaft-control-first = Weight 1
lesson-along-the-shaft-control-first-place = Position 1
lesson-along-the-shaft-control-second = Weight 2
lesson-along-the-shaft-control-second-place = Position 2
lesson-along-the-shaft-control-motion = Rotor
lesson-along-the-shaft-control-motion-still = Stopped
lesson-along-the-shaft-control-motion-turning = Rotating
lesson-along-the-shaft-control-motion-knife-edges = Knife edges
# The part of the unbalance that acts at this bearing.
lesson-along-the-shaft-figure-at-a = At bearing A
lesson-along-the-shaft-figure-at-b = At bearing B
lesson-along-the-shaft-figure-share-of-a = At bearing A
lesson-along-the-shaft-figure-static = Sum of the weights
lesson-along-the-shaft-figure-kind = Type of unbalance
lesson-along-the-shaft-diagram-shaft = From the side
lesson-along-the-shaft-diagram-end-view = From end A
lesson-along-the-shaft-diagram-mass-axis = Mass axis, magnified
lesson-along-the-shaft-diagram-none = None
lesson-along-the-shaft-diagram-static = Static
lesson-along-the-shaft-diagram-couple = Couple
lesson-along-the-shaft-diagram-quasi-static = Quasi-static
lesson-along-the-shaft-diagram-dynamic = Dynamic
lesson-along-the-shaft-step-1 = An unbalance is divided between the bearings by the lever rule: the nearer bearing gets more. Drag the plane of the weight along the shaft.
lesson-along-the-shaft-step-2 = If the weight is outside the bearings, the near bearing gets more than the whole unbalance. The far bearing is pulled in the opposite direction.
lesson-along-the-shaft-step-3 = Static unbalance moves the mass axis away from the shaft axis, but the axes stay parallel. Both bearings vibrate in phase. On knife edges, the rotor rolls until the heavy spot is at the bottom.
lesson-along-the-shaft-step-4 = Equal and opposite weights in two planes are a couple unbalance. The centre of mass is on the shaft axis, so on knife edges the rotor rests in any position. The rotor seems balanced.
lesson-along-the-shaft-step-5 = Now rotate the same rotor. Its mass axis is tilted, and the bearings vibrate in opposite phase. A couple unbalance can be measured only during rotation, and corrected only in two planes.
lesson-along-the-shaft-step-6 = If the static and the couple unbalance are in line, the unbalance is quasi-static. The mass axis crosses the shaft axis away from the centre of mass. One weight in the correct plane corrects this unbalance.
lesson-along-the-shaft-step-7 = A real rotor has static and couple unbalance at unrelated angles. This is dynamic unbalance. The mass axis does not cross the shaft axis, and each bearing gets the vector sum of its parts.
lesson-along-the-shaft-question = 8 g is outside bearing A, by a quarter of the bearing span. How much of the unbalance acts at bearing A?
# To the answer: 2 g
lesson-along-the-shaft-reply-1 = This amount acts at bearing B, in the opposite direction.
# To the answer: 6 g
lesson-along-the-shaft-reply-2 = This would be correct for a weight a quarter of the span inside bearing A.
# To the answer: 8 g
lesson-along-the-shaft-reply-3 = This would be correct for a weight exactly at bearing A.
# To the answer: 10 g
lesson-along-the-shaft-reply-4 = Bearing A is the pivot of a lever. It carries the 8 g, plus the 2 g with which bearing B holds the far end.

## Lesson: The trial weight

lesson-trial-weight-title = The trial weight
lesson-trial-weight-summary = From two readings to the correction
lesson-trial-weight-control-initial = Initial
lesson-trial-weight-control-with-trial = With trial
lesson-trial-weight-control-trial = Trial weight
lesson-trial-weight-control-strength = Trial mass
lesson-trial-weight-control-error = Reading error
lesson-trial-weight-figure-reading = Initial reading
lesson-trial-weight-figure-effect = Trial effect
lesson-trial-weight-figure-turn = Turn by
lesson-trial-weight-figure-scale = Scale by
lesson-trial-weight-figure-correction = Correction
lesson-trial-weight-figure-change = Change in the reading
lesson-trial-weight-figure-doubt = Correction uncertainty ±
lesson-trial-weight-diagram-readings = Vibration
lesson-trial-weight-diagram-weights = Weights on the rotor
lesson-trial-weight-diagram-initial = Initial
lesson-trial-weight-diagram-with-trial = With trial
lesson-trial-weight-diagram-trial = Trial weight
lesson-trial-weight-diagram-effect-arrow = Effect
# The effect that the correction weight must have.
lesson-trial-weight-diagram-wanted = Required
# A noun: the angle by which the weight is turned.
lesson-trial-weight-diagram-turn-arc = Turn
lesson-trial-weight-diagram-correction-arrow = Correction
# $reading: Initial reading, in mm/s
lesson-trial-weight-step-1 = The initial run reads { $reading }. This phase is not the angle of the heavy spot: the bearings, the sensor and the tachometer each add an unknown angle.
lesson-trial-weight-step-2 = So fit a known trial weight at any angle, and measure again. The new reading shows the effect of the rotor's unbalance and the trial weight together.
# $effect: Trial effect, in mm/s
lesson-trial-weight-step-3 = The arrow from the first tip to the second tip is the effect of the trial weight alone: { $effect }.
# $turn: Turn by; $scale: Scale by
lesson-trial-weight-step-4 = The required effect is exactly opposite the initial reading. Draw the trial effect from the centre. It must be turned by { $turn }, and made { $scale } times as long.
# $correction: Correction, in g
lesson-trial-weight-step-5 = Turn and scale the weight in the same way. Take off the trial weight, and fit { $correction }. The unknown angle does not affect the result.
lesson-trial-weight-step-6 = A trial weight that is too light changes the reading very little. The reading error then hides its effect, and the correction could be anywhere in the circle. Try to change the reading by 30 %.
lesson-trial-weight-question = The rotor reads 4 mm/s at 90°. With 2 g at 0°, it reads 4 mm/s at 150°. At what angle must the correction weight be fitted?
# To the answer: 60°
lesson-trial-weight-reply-1 = The effect points to 210°, and must point to 270°. So add 60° to the angle of the weight.
# To the answer: 240°
lesson-trial-weight-reply-2 = This is the heavy spot. A weight there doubles the vibration.
# To the answer: 270°
lesson-trial-weight-reply-3 = This angle is opposite the reading, but a phase is not a position on the rotor.
# To the answer: 300°
lesson-trial-weight-reply-4 = The weight is turned by the correct amount, but in the wrong direction.

## Lesson: Angle error

lesson-angle-error-title = Angle error
lesson-angle-error-summary = The effect of a few degrees, and how to read the check run
lesson-angle-error-control-angle = Angle error
lesson-angle-error-control-amount = Amount
lesson-angle-error-control-heavy-spot = Heavy spot
lesson-angle-error-control-counting = Counted
lesson-angle-error-control-counting-rightly = Correctly
lesson-angle-error-control-counting-the-wrong-way = In reverse
lesson-angle-error-figure-residual = Residual
# The amount of the residual unbalance, without its angle.
lesson-angle-error-figure-left-over = Residual amount
lesson-angle-error-figure-reduction = Reduction
lesson-angle-error-figure-shift = Phase shift
lesson-angle-error-figure-really-off = Angle error
# A label above one of: Too little, Too much, About right, Not the cause.
lesson-angle-error-figure-verdict = The amount is
lesson-angle-error-diagram-vectors = Unbalance and correction
lesson-angle-error-diagram-close-up = Residual unbalance, magnified
lesson-angle-error-diagram-before = Phase before
lesson-angle-error-diagram-shift-arc = Shift
lesson-angle-error-diagram-curve = Residual against angle error
lesson-angle-error-diagram-table = Table
lesson-angle-error-diagram-unit = % of the unbalance
lesson-angle-error-diagram-unbalance-arrow = Unbalance
lesson-angle-error-diagram-correction-arrow = Correction
lesson-angle-error-diagram-residual-arrow = Residual
# The correction that was intended.
lesson-angle-error-diagram-meant = Intended
lesson-angle-error-diagram-no-gain = No reduction
lesson-angle-error-diagram-angle-axis = Angle error, degrees
lesson-angle-error-diagram-off = Error
# A column head: the residual that this angle error leaves.
lesson-angle-error-diagram-left = Residual
lesson-angle-error-diagram-too-little = Too little
lesson-angle-error-diagram-too-much = Too much
lesson-angle-error-diagram-about-right = About right
lesson-angle-error-diagram-mend-the-angle = Not the cause
# $really_off: Angle error; $left_over: Residual amount, in %
lesson-angle-error-step-1 = A correction at a wrong angle leaves a residual unbalance at almost 90° to the initial unbalance. Here the angle error is { $really_off }, and { $left_over } remains. Drag the tip of the correction.
lesson-angle-error-step-2 = One correction should give a reduction of 10:1. Less than 5:1 indicates a problem. With the exact amount, 10:1 allows an angle error of 5.7°: less than one minute on a clock face.
lesson-angle-error-step-3 = Each degree of error leaves 1.7 % of the unbalance. At 60°, the weight gives no reduction. Above 60°, the weight increases the unbalance.
lesson-angle-error-step-4 = Look at the phase shift from the initial run to the check run. Under 90°, the weight was too light. Over 90°, it was too heavy. Near 90°, the amount was correct and the angle was wrong.
lesson-angle-error-step-5 = If you count in the wrong direction from the zero mark, the weight is fitted at the mirrored angle. This causes no error only at 0° and 180°. Move the heavy spot.
lesson-angle-error-question = The mass is exactly correct, but it is welded one hole too far. The holes are 30° apart. How much of the unbalance remains?
# To the answer: 8 %
lesson-angle-error-reply-1 = 30° is 8 % of a full circle, but the residual unbalance is the distance between the two arrow tips.
# To the answer: 13 %
lesson-angle-error-reply-2 = This is only the component in line with the unbalance. The component at 90° to the unbalance is much larger.
# To the answer: 30 %
lesson-angle-error-reply-3 = Each degree leaves more than one per cent.
# To the answer: 52 %
lesson-angle-error-reply-4 = The residual is twice the sine of half the angle. Half of the unbalance remains.

## Lesson: Heavy spot and high spot

lesson-high-spot-title = Heavy spot and high spot
lesson-high-spot-summary = Phase through a resonance
lesson-high-spot-control-speed = Speed
lesson-high-spot-control-damping = Damping
lesson-high-spot-control-heavy-spot = Heavy spot
lesson-high-spot-figure-high = High spot
lesson-high-spot-figure-lag = Lag
lesson-high-spot-figure-amplification = Amplitude / eccentricity
# The change of phase that a 2 % change of speed causes.
lesson-high-spot-figure-swing = Phase shift for 2 % speed
lesson-high-spot-diagram-spots = On the rotor
lesson-high-spot-diagram-amplitude-curve = Amplitude
lesson-high-spot-diagram-lag-curve = Lag behind the heavy spot
lesson-high-spot-diagram-heavy-spot = Heavy spot
lesson-high-spot-diagram-high-spot = High spot
lesson-high-spot-diagram-lag-arc = Lag
lesson-high-spot-diagram-critical = Critical
lesson-high-spot-diagram-lag-axis = Degrees
# $lag: Lag
lesson-high-spot-step-1 = A sensor measures the high spot: the side to which the shaft is displaced. Far below the critical speed, the high spot is close behind the heavy spot. The lag is now { $lag }.
lesson-high-spot-step-2 = At the critical speed, the high spot lags by 90°, and only damping limits the amplitude. Reduce the damping.
lesson-high-spot-step-3 = Far above the critical speed, the rotor rotates about its centre of mass, and the light side moves outwards. A weight opposite the high spot would now increase the vibration.
lesson-high-spot-step-4 = A trial run measures the lag, but only for the speed of that run. Near the critical speed, a small change of speed between runs changes the phase. Balance where the curve is flat.
lesson-high-spot-question = The heavy spot is at 70°, and the rotor runs at its critical speed. Angles are counted against rotation. Where is the high spot?
# To the answer: 70°
lesson-high-spot-reply-1 = The two spots are at the same angle only far below the critical speed.
# To the answer: 160°
lesson-high-spot-reply-2 = The high spot lags by 90°, and a lag is an angle against rotation.
# To the answer: 250°
lesson-high-spot-reply-3 = The two spots are opposite only far above the critical speed.
# To the answer: 340°
lesson-high-spot-reply-4 = This angle is 90° ahead, but a response cannot come before its cause.

## Lesson: Two planes

lesson-two-planes-title = Two-plane balancing
lesson-two-planes-summary = Cross effect, and planes too close together
lesson-two-planes-control-apart = Plane distance
# The unbalance near bearing A, and near bearing B.
lesson-two-planes-control-first = Heavy near A
lesson-two-planes-control-second = Heavy near B
lesson-two-planes-control-error = Reading error
lesson-two-planes-figure-cross-effect = Cross effect
lesson-two-planes-figure-left = Residual vibration
lesson-two-planes-figure-in-plane-1 = Plane 1 needs
lesson-two-planes-figure-in-plane-2 = Plane 2 needs
lesson-two-planes-figure-mass = Each plane needs
lesson-two-planes-figure-doubt = Uncertainty ±
lesson-two-planes-diagram-shaft = The planes
lesson-two-planes-diagram-effects = Effect of 10 g in plane 1
lesson-two-planes-diagram-one-by-one = Each plane for its own bearing
lesson-two-planes-diagram-weights = Unbalance and corrections
lesson-two-planes-diagram-plane-1 = Plane 1
lesson-two-planes-diagram-plane-2 = Plane 2
lesson-two-planes-diagram-first = Near A
lesson-two-planes-diagram-second = Near B
# Arrows of the vibration at bearing A or B, before and after balancing.
lesson-two-planes-bearing-before = { $bearing } before
lesson-two-planes-bearing-after = { $bearing } after
# $cross_effect: Cross effect, in %
lesson-two-planes-step-1 = A weight in plane 1 also causes vibration at bearing B: { $cross_effect } of its effect at bearing A. This is the cross effect. Move the planes, and see how the cross effect increases.
# $left: Residual vibration, in %
lesson-two-planes-step-2 = If you balance each plane only for its own bearing, each weight disturbs the other bearing. { $left } of the vibration remains, and you must correct each end again and again.
lesson-two-planes-step-3 = Measure both bearings in every run, and make one trial run for each plane. This gives all four effects, and one calculation gives both weights.
lesson-two-planes-step-4 = Planes that are close together have almost the same effect. A couple unbalance then needs very large, opposite weights, and small reading errors cause large errors in the weights.
lesson-two-planes-question = A pure couple unbalance needs 5 g in each of two planes that are 60 % of the bearing span apart. How much is needed in planes that are 15 % apart?
lesson-two-planes-answer-1 = 1.25 g
# To the answer: 1.25 g
lesson-two-planes-reply-1 = A shorter lever needs more mass, not less.
# To the answer: 5 g
lesson-two-planes-reply-2 = This is true for static unbalance. A couple unbalance is proportional to the mass times the distance between the planes.
# To the answer: 10 g
lesson-two-planes-reply-3 = The lever is a quarter as long, not half as long.
# To the answer: 20 g
lesson-two-planes-reply-4 = A quarter of the lever length needs four times the mass.

## Lesson: Tolerance

lesson-tolerance-title = Tolerance
lesson-tolerance-summary = Balance quality grades, and why the target is not zero
lesson-tolerance-control-grade = Grade
lesson-tolerance-control-grade-g-0-4-spindles = G 0.4 spindles
lesson-tolerance-control-grade-g-1-grinders = G 1 grinders
lesson-tolerance-control-grade-g-2-5-turbines = G 2.5 turbines
lesson-tolerance-control-grade-g-6-3-fans = G 6.3 fans
lesson-tolerance-control-grade-g-16-farm-machines = G 16 farm machines
lesson-tolerance-control-grade-g-40-car-wheels = G 40 car wheels
lesson-tolerance-control-speed = Service speed
lesson-tolerance-control-rotor = Rotor
lesson-tolerance-control-radius = Radius
lesson-tolerance-control-residual = Residual
# The clearance between the shaft and the rotor's bore.
lesson-tolerance-control-play = Fit clearance
lesson-tolerance-figure-permissible = Permissible
lesson-tolerance-figure-eccentricity = Eccentricity
lesson-tolerance-figure-at-radius = Mass at the radius
lesson-tolerance-figure-force = Force / rotor weight
lesson-tolerance-figure-seating = From remounting, up to
# A label above one of: Passes, Fails.
lesson-tolerance-figure-verdict = The rotor
lesson-tolerance-diagram-grades = The grades of ISO 21940-11
lesson-tolerance-diagram-target = The target
lesson-tolerance-diagram-speed-axis = Service speed, rpm
lesson-tolerance-diagram-this-rotor = This rotor
lesson-tolerance-diagram-limit = Permissible
lesson-tolerance-diagram-residual = Residual
lesson-tolerance-diagram-remounted = Remounted
lesson-tolerance-diagram-passes = Passes
lesson-tolerance-diagram-fails = Fails
# $eccentricity: Eccentricity, in µm
lesson-tolerance-step-1 = The grade is the permitted velocity of the centre of mass round the axis, in mm/s, at the highest service speed. A faster rotor must have a smaller eccentricity: here { $eccentricity }.
# $permissible: Permissible, in g·mm; $at_radius: Mass at the radius, in g
lesson-tolerance-step-2 = Eccentricity times rotor mass is the permissible residual unbalance: { $permissible }, or { $at_radius } at the correction radius. With two planes, it is divided between them.
lesson-tolerance-step-3 = Any residual unbalance inside the circle passes, at any angle. Drag the residual. Inside the circle it has little effect on the bearings, and another run only costs time.
# $seating: From remounting, up to, in g·mm
lesson-tolerance-step-4 = Zero unbalance would not last. With a little clearance in the fit, the rotor has a different position at each mounting. This alone can add as much as { $seating }. Leave a margin for this inside the circle.
lesson-tolerance-question = The permissible residual unbalance of a rotor is 398 g·mm at 1500 rpm. What is permissible at 3000 rpm, with the same grade?
# To the answer: 99 g·mm
lesson-tolerance-reply-1 = The force depends on the square of the speed, but the grade depends on the speed itself.
# To the answer: 199 g·mm
lesson-tolerance-reply-2 = Twice the speed allows half the eccentricity.
# To the answer: 398 g·mm
lesson-tolerance-reply-3 = The tolerance depends on the service speed.
# To the answer: 796 g·mm
lesson-tolerance-reply-4 = A faster rotor must be balanced better, not worse.

## Lesson: Active balancing

lesson-active-title = Active balancing
lesson-active-summary = Two moving masses on a fan that collects dirt
# The rate at which dirt builds up on the fan.
lesson-active-control-fouling = Deposit rate
# A unit.
lesson-active-unit-g-day = g/day
# Noun: the dirt on the fan.
lesson-active-control-deposit = Deposit
lesson-active-control-mass = Each mass
# The level of vibration below which nothing is moved.
lesson-active-control-band = Dead band
# The mass of a piece of dirt that breaks off.
lesson-active-control-lump = Broken piece
lesson-active-figure-spread = Angle between the masses
# The part of the deposit that the masses do not cancel.
lesson-active-figure-left = Not cancelled
lesson-active-figure-bare = Day 60, with no head
lesson-active-figure-held = Day 60, with the head
lesson-active-figure-moves = Moves in 60 days
# Noun: the number of moves until the vibration is within the dead band again.
lesson-active-figure-recovery = Moves to reach the band
lesson-active-figure-capacity = Capacity in use
lesson-active-diagram-pair = Balancing head and deposit
lesson-active-diagram-history = 1x of the fan
lesson-active-diagram-last-day = On day 60
# Noun: the dirt on the fan.
lesson-active-diagram-deposit = Deposit
lesson-active-diagram-first-mass = Mass 1
lesson-active-diagram-second-mass = Mass 2
lesson-active-diagram-sum = Sum
lesson-active-diagram-day-axis = Days
# The head is the balancing head, here and in the next.
lesson-active-diagram-no-head = No head
lesson-active-diagram-with-head = With the head
# The vibration does not return to the dead band.
lesson-active-diagram-never = Not reached
# Said of the head's capacity.
lesson-active-diagram-used-up = Limit reached
# $bare: Day 60, with no head, in mm/s
lesson-active-step-1 = Dust sticks unevenly to a fan's blades. This fan was balanced on day 0, and vibrates at { $bare } on day 60. A fixed correction weight is correct for one day only.
lesson-active-step-2 = A balancing head moves two equal masses while the fan runs. Opposite each other, the masses cancel. At the same angle, they give the capacity of the head, shown by the bold circle. Drag the deposit.
lesson-active-step-3 = The controller does nothing while the 1x is within a dead band. Each dot is a move. The first moves are small tests, which replace a trial weight. A narrow dead band needs more moves.
lesson-active-step-4 = On day 30, a piece of the deposit breaks off. The controller first makes half of the correction, and checks the effect. Then it makes the rest of the correction.
lesson-active-step-5 = When both masses are at the same angle, the head cannot correct more, and the 1x rises again. The fan must be cleaned. A head hides the effect of the dirt, so watch the capacity in use.
lesson-active-question = Each of the two masses is 20 g. They must cancel a deposit of 20 g at the same radius. What is the angle between the masses?
# To the answer: 0°
lesson-active-reply-1 = At the same angle, the masses give 40 g, which is twice the required amount.
# To the answer: 60°
lesson-active-reply-2 = Each mass is 60° from the light side, so the angle between the masses is twice as large.
# To the answer: 120°
lesson-active-reply-3 = Each mass gives 20 g × cos 60° = 10 g towards the light side.
# To the answer: 180°
lesson-active-reply-4 = Opposite masses cancel each other, and do not correct the deposit.
