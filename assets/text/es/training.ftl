## The list of lessons and exercises

training-exercises = Ejercicios
training-exercises-note = Equilibre un rotor virtual que puede tener fallos ocultos. Los ejercicios van de fácil a difícil.
training-own-exercises = Sus propios ejercicios
training-own-exercises-note = Un ejercicio es un archivo pequeño. Todo el que lo abre recibe el mismo rotor.
training-make-exercise = Crear un ejercicio
training-open-exercise = Abrir un ejercicio…
training-lessons = Lecciones
training-lessons-note = Cada lección tiene un diagrama interactivo, unos pasos y una pregunta. Dentro de una lección, F5 la presenta.
training-one-plane-full-help = Un plano, con pistas y diagnóstico
training-one-plane-hints = Un plano, con pistas pero sin diagnóstico
training-one-plane-diagnosis = Un plano, con diagnóstico pero sin pistas
training-one-plane-no-help = Un plano, sin ayuda
training-two-planes-full-help = Dos planos, con pistas y diagnóstico
training-two-planes-hints = Dos planos, con pistas pero sin diagnóstico
training-two-planes-diagnosis = Dos planos, con diagnóstico pero sin pistas
training-two-planes-no-help = Dos planos, sin ayuda
training-back-to-contents = ‹ Índice

## A lesson's buttons

training-present = Presentar
training-reset = Reiniciar
training-question = Pregunta
training-step = Paso { $step }
training-answer-right = Correcto.
training-answer-wrong = Incorrecto.
training-to-exercises = Ir a los ejercicios
training-next-step = Siguiente
training-show-answer = Ver la respuesta
training-next-lesson = Próxima lección

training-stop-presenting = Salir
training-escape-key = Esc

## A lesson's controls

training-control-slider = { $control }: deslizador
training-control-amount = { $control }: magnitud
training-between-amount-and-angle = a
training-control-angle = { $control }: ángulo
training-control-in-list = { $control } { $letter }
training-remove-last-weight = Retirar el último

## A lesson's figures

training-vector = { $amount } a { $angle }
training-ratio-over = más de { $ratio }

## The form in which a trainer makes an exercise

exercise-editor-heading = Crear un ejercicio
exercise-editor-instruction = Elija el desequilibrio y los fallos ocultos, guarde el ejercicio y entregue el archivo a la clase. Arrastre un punto pesado para fijar su posición.
exercise-editor-may-clip = Esta vibración puede saturar las entradas. Use menos desequilibrio o menos fallos.
exercise-editor-start-from = Partir de
exercise-editor-open = Abrir…
exercise-editor-task = Texto para el alumno
exercise-editor-rotor-and-unbalance = Rotor y desequilibrio
exercise-editor-faults = Fallos ocultos
exercise-editor-title = Título
exercise-editor-brief = Tarea
exercise-editor-help = Ayuda
exercise-editor-hints = Pistas
exercise-editor-hints-hover = Los avisos del asistente. Los avisos que impiden un dictamen se muestran siempre.
exercise-editor-diagnosis = Diagnóstico automático
exercise-editor-diagnosis-hover = La causa más probable de una lanzada de control no apta
exercise-editor-rotor = Rotor
exercise-editor-rotor-summary = { $mass }, { $speed } rpm
exercise-editor-rotor-menu = Rotor del ejercicio
exercise-editor-seed = Semilla
exercise-editor-next-seed = Otra semilla
exercise-editor-unbalance = Desequilibrio
exercise-editor-unbalance-by-seed = Según la semilla
exercise-editor-unbalance-by-hand = Manual
training-plane = Plano { $plane }
exercise-editor-plane-mass = Masa del plano { $plane }
exercise-editor-plane-angle = Ángulo del plano { $plane }
exercise-editor-seed-note = La misma semilla da el mismo desequilibrio y los mismos fallos a toda la clase.
exercise-editor-open-job-rotor = Rotor del trabajo abierto
training-tolerance-circle = admisible
exercise-editor-hidden-unbalance = Desequilibrio oculto
exercise-editor-save = Guardar el ejercicio
exercise-editor-try = Probar el ejercicio

## The debrief after an exercise

debrief-unit-at-radius = { $unit } a { $radius }
debrief-true-heavy-spot = Punto pesado real
debrief-first-try = Primer intento
debrief-fitted = Colocado
debrief-residual = Residual
debrief-plane-first-try = Plano { $plane }, primer intento
debrief-plane-final = Plano { $plane }, final
debrief-weight = { $mass } a { $angle }
debrief-runs-used = Lanzadas
debrief-true-reduction = Reducción real
debrief-residual-of-tolerance = Residual / admisible
debrief-ideal = Ideal
debrief-really-fitted = Colocado realmente
debrief-angle-error = Error de ángulo
debrief-amount-error = Error magnitud

## The explanation of a job's own weights

explanation-has-warnings = Este trabajo tiene avisos. Léalos en el asistente antes de colocar un peso.
explanation-is-practice = Estos valores proceden del rotor virtual, no de un rotor real.
explanation-done = Listo
explanation-back = Volver al trabajo

explanation-trim = Afino
explanation-correction = Corrección
explanation-trial-weight = Peso de prueba
explanation-known-weight = Peso conocido

explanation-vibration = { $amplitude } a { $phase }
explanation-no-weight = ningún peso
explanation-weight = { $mass } a { $angle }
explanation-plane-and-radius = Plano { $plane }, radio { $radius }

## The explanation: the vibration, and what a known weight does

explanation-initial-no-phase = La lanzada inicial da la amplitud de la vibración. Sin tacómetro no se conoce la fase, por lo que la vibración se dibuja como un círculo.
explanation-check-to-trim = La lanzada de control muestra la vibración residual. El afino debe anularla, igual que la corrección debía anular la vibración inicial.
explanation-initial = Los pesos de corrección deben anular esta vibración. Su fase no es el ángulo del punto pesado: los apoyos, el sensor y el tacómetro añaden cada uno un ángulo desconocido.
explanation-runout-subtracted = El salto a giro lento se resta de cada lectura.
explanation-mandrel-subtracted = El efecto del mandril se resta de cada lectura.
explanation-without-initial-weights = La vibración se dibuja sin el efecto de los pesos que ya llevaba el rotor.
explanation-vibration-is-best-fit = La flecha es el mejor ajuste a todas las lanzadas, por lo que difiere de la lectura.
explanation-two-points-drawn = De { $count } puntos de medida, se dibujan los dos de mayor vibración.
explanation-trial-adds = «{ $run }» añade { $weight } en el plano { $plane }.
explanation-trial-acts-like = «{ $run }» tiene el mismo efecto que añadir { $weight } en el plano { $plane }.
explanation-trial-reading = La nueva lectura muestra el efecto conjunto del desequilibrio del rotor y del peso de prueba.
explanation-trial-effect = La flecha de punta a punta es el efecto del peso de prueba por sí solo.
explanation-effect-is-best-fit = Los pasos siguientes usan el mejor ajuste a todas las lanzadas, que difiere un poco.
explanation-trial-effect-arrow = Efecto de prueba
explanation-trial-effect-heading = Efecto del peso de prueba en el plano { $plane }
explanation-coefficients-from-runs = Las lanzadas ya hechas dan los coeficientes de influencia, por lo que un afino no necesita otra lanzada de prueba.
explanation-coefficients-saved = Los coeficientes de influencia guardados sustituyen a las lanzadas de prueba.
explanation-coefficients-from-mixed-trials = Ninguna lanzada de prueba tuvo peso solo en este plano. El efecto de este plano se calcula con todas las lanzadas de prueba en conjunto.
explanation-known-effect = La flecha discontinua es el efecto de { $weight } en el plano { $plane }.
explanation-known-effect-heading = Efecto de un peso en el plano { $plane }
explanation-circles = Cada lanzada de prueba se marca en el círculo inicial, en el ángulo de su peso. En torno a cada marca se traza un círculo cuyo radio es la lectura. La flecha termina donde se cortan los círculos. Su longitud es el efecto del peso de prueba. Su ángulo es aquel en el que un peso reduce más esta vibración.
explanation-circles-heading = Lanzadas de prueba, plano { $plane }
explanation-effect = Efecto

## The explanation: turning and scaling

explanation-turn-by = Girar
explanation-wanted-arrow = Necesario
explanation-wanted-effect = El efecto necesario es exactamente opuesto a la vibración. Trace el efecto conocido desde el centro. Hay que girarlo { $turn } y multiplicar su longitud por { $scale }.
explanation-wanted-effect-heading = El efecto necesario
explanation-turn-weight = Gire y escale el peso de la misma forma.
explanation-unknown-angle-cancels = El ángulo desconocido no afecta al resultado.
explanation-turn-weight-heading = Del efecto al peso
explanation-weight-from-circles = El peso de corrección va en el ángulo de la flecha. Debe anular { $vibration }, y el efecto del peso de prueba es { $effect }. Por tanto, el peso de corrección es { $scale } veces el peso de prueba.
explanation-scale-by = Escalar por
explanation-turn-clockwise = { $angle } en sentido horario
explanation-turn-anticlockwise = { $angle } en sentido antihorario
explanation-weight-becomes = Así, de { $known } se pasa a { $weight }.
explanation-weight-becomes-none = Así, de { $known } se pasa a ningún peso.
explanation-weight-from-circles-heading = De la flecha al peso
explanation-one-part = Un peso tiene efecto en todos los puntos de medida. La flecha discontinua es ese efecto, trazado desde la punta de la vibración.
explanation-all-parts = Cada plano tiene efecto en todos los puntos de medida, por lo que todos los pesos se calculan a la vez. Cada flecha discontinua es el efecto de un plano. Las flechas se encadenan a partir de la punta de la vibración.
explanation-parts-cancel = Las flechas terminan en el centro, luego los pesos anulan la vibración.
explanation-parts-leave-gap = Estos pesos no pueden anular toda la vibración. La distancia al centro es la vibración residual prevista.
explanation-predicted = Previsto
explanation-drawn-at-zero = Sin fase, la vibración inicial se dibuja a 0°.
explanation-all-parts-heading = Anulación de la vibración
explanation-plane-part = En cada punto de medida, el efecto necesario del plano { $plane } es su efecto conocido, girado { $turn } y con su longitud multiplicada por { $scale }. Gire y escale el peso de la misma forma.
explanation-plane-part-heading = Efecto necesario del plano { $plane }

## The explanation: what is fitted, and the result

explanation-plane-refused = Plano { $plane }: { $reason }
explanation-plane-nothing-to-fit = Plano { $plane }: nada que colocar.
explanation-plane-instructions = Plano { $plane }: { $instructions }.
explanation-earlier-weights-added = Los pesos anteriores se retiran, por lo que se suman vectorialmente al afino.
explanation-kept-weights-subtracted = Los pesos que quedan puestos se restan vectorialmente de la corrección.
explanation-earlier-weights-stay = Los pesos anteriores quedan puestos.
explanation-earlier-weights-come-off = Los pesos de las lanzadas anteriores se retiran.
explanation-to-fit-heading = Qué colocar
explanation-to-fit-arrow = A colocar
explanation-trim-in-plane = Afino, plano { $plane }
explanation-correction-in-plane = Corrección, plano { $plane }
explanation-weights-entered = Estos pesos se introdujeron para «{ $run }».
explanation-earlier-weights-stayed = Los pesos anteriores quedaron puestos.
explanation-fitted-heading = Qué se colocó
explanation-entered-arrow = Introducido
explanation-check-run = Solo una lanzada de control muestra el efecto real de los pesos.
explanation-residual = Los coeficientes de influencia convierten las lecturas de la lanzada de control en el desequilibrio residual.
explanation-residuals-combine = La tolerancia se aplica a sumas de estos vectores. Si todos están dentro de sus círculos, la cumplen con cualquier ángulo. Si son mayores, pueden cumplirla al anularse en parte.
explanation-residual-arrow = Desequilibrio residual
explanation-tolerance-circle = Admisible
explanation-residual-in-plane = Residual, plano { $plane }
explanation-worst-place = El peor resultado está en { $place }: { $residual }.
explanation-residual-heading = El desequilibrio residual
explanation-next-trim = Un afino se calcula de la misma forma, con las lecturas de la lanzada de control y dejando los pesos puestos. Usa coeficientes de todas las lanzadas válidas, por lo que puede no ser exactamente opuesto al residual.
explanation-next-trim-heading = El afino

## The built-in exercises

exercise-first-fan-title = Primer ventilador
exercise-first-fan-brief = Un plano, con una máquina en buen estado. Deje el ventilador en tolerancia en tres lanzadas.
exercise-motor-rotor-title = Un rotor de motor
exercise-motor-rotor-brief = Dos planos, con una lanzada de prueba por plano. Bastan cuatro lanzadas, si no se olvida nada en el rotor.
exercise-new-fitter-title = El nuevo montador
exercise-new-fitter-brief = Usted toma las lecturas y un compañero nuevo coloca los pesos. Vigile también la señal del tacómetro.
exercise-after-the-overhaul-title = Tras la reparación
exercise-after-the-overhaul-brief = El motor ha vuelto de su reparación general. Los coeficientes del año pasado están guardados, así que una lanzada debería dar la corrección.
exercise-busy-workshop-title = Un taller ajetreado
exercise-busy-workshop-brief = Se acaba de acoplar una bomba, hay otras máquinas en marcha y otra persona ha usado el instrumento. No tendrá diagnóstico automático.
exercise-call-out-title = El servicio técnico
exercise-call-out-brief = Otras dos personas no han logrado equilibrar este motor. No tendrá pistas ni diagnóstico. Confíe en una lectura solo si es repetible.

## Lesson: Unbalance is a vector

lesson-unbalance-title = El desequilibrio es un vector
lesson-unbalance-summary = Masa, radio, excentricidad y fuerza según la velocidad
lesson-unbalance-control-mass = Masa
lesson-unbalance-control-place = Posición
lesson-unbalance-control-rotor = Rotor
lesson-unbalance-control-speed = Velocidad
lesson-unbalance-figure-unbalance = Desequilibrio
lesson-unbalance-figure-eccentricity = Excentricidad
lesson-unbalance-figure-force = Fuerza
lesson-unbalance-figure-share = Fuerza / peso del rotor
lesson-unbalance-diagram-face = Posición de la masa
lesson-unbalance-diagram-as-vector = Vector desequilibrio
lesson-unbalance-diagram-curve = Fuerza según velocidad
lesson-unbalance-diagram-place = Masa
lesson-unbalance-diagram-unbalance-arrow = Desequilibrio
lesson-unbalance-diagram-own-weight = Peso propio del rotor
lesson-unbalance-diagram-now = Ahora
lesson-unbalance-step-1 = El desequilibrio es masa por radio, y apunta hacia la masa. Arrastre la masa a otro ángulo o radio. El desequilibrio es ahora de { $unbalance }.
lesson-unbalance-step-2 = Solo importa el producto. El doble de masa a la mitad del radio da el mismo desequilibrio. Por eso, a un radio menor, el peso debe ser mayor.
lesson-unbalance-step-3 = Divida el desequilibrio por la masa del rotor para obtener la excentricidad, la distancia del centro de masas al eje: { $eccentricity }. El mismo desequilibrio afecta menos a un rotor más pesado.
lesson-unbalance-step-4 = La velocidad no cambia el desequilibrio. La fuerza crece con el cuadrado de la velocidad: al doble de velocidad, cuatro veces la fuerza.
lesson-unbalance-question = 10 g a 100 mm causan una fuerza de 11 N a 1000 rpm. ¿Cuál es la fuerza a 3000 rpm?
lesson-unbalance-reply-1 = El desequilibrio sigue igual, pero su fuerza cambia.
lesson-unbalance-reply-2 = Esta fuerza sería proporcional a la velocidad. La fuerza es proporcional al cuadrado de la velocidad.
lesson-unbalance-reply-3 = Al triple de velocidad, nueve veces la fuerza.

## Lesson: Adding vectors

lesson-adding-title = Suma de vectores
lesson-adding-summary = Uno tras otro, por componentes, y reparto entre dos palas
lesson-adding-control-weights = Peso
lesson-adding-control-weights-add = Añadir un peso
lesson-adding-control-target = Necesario
lesson-adding-control-blades = Palas
lesson-adding-figure-sum = Suma vectorial
lesson-adding-figure-size = Efecto conjunto
lesson-adding-figure-plain-sum = Masa total
lesson-adding-figure-behind = En una pala
lesson-adding-figure-ahead = En la pala siguiente
lesson-adding-figure-together = Masa total
lesson-adding-diagram-on-the-rotor = En el rotor
lesson-adding-diagram-tip-to-tail = Uno tras otro
lesson-adding-diagram-components = Componentes
lesson-adding-diagram-split = Un peso repartido entre dos palas
lesson-adding-diagram-sum-arrow = Suma
lesson-adding-diagram-along = Hacia 0°
lesson-adding-diagram-across = Hacia 90°
lesson-adding-diagram-target = Necesario
lesson-adding-blade = Pala { $blade }
lesson-adding-step-1 = Empiece cada flecha en la punta de la anterior. Estos pesos tienen una masa total de { $plain_sum }, pero su suma vectorial es de { $sum }. Arrastre una punta y busque dónde son iguales las dos sumas.
lesson-adding-step-2 = Para calcular la suma, halle la componente de cada peso hacia 0° (masa × coseno) y hacia 90° (masa × seno). Sume las componentes como números normales. El teorema de Pitágoras da entonces la suma.
lesson-adding-step-3 = Cualquier número de pesos actúa como uno solo, en cualquier orden. Añada pesos e intente que la última flecha termine en el centro. El rotor queda entonces equilibrado.
lesson-adding-step-4 = Un peso también se puede repartir. Si no hay pala en el ángulo necesario, use las palas de ambos lados. La más cercana recibe más masa, y el total es mayor que el peso único.
lesson-adding-question = Dos pesos de 5 g están separados 120°. ¿Qué peso único tiene el mismo efecto?
lesson-adding-answer-1 = Ninguno: se anulan
lesson-adding-reply-1 = Los pesos se anularían si estuvieran separados 180°.
lesson-adding-reply-2 = Trazadas una tras otra, las flechas son dos lados de un triángulo equilátero.
lesson-adding-answer-3 = 7,1 g
lesson-adding-reply-3 = Esa es la suma de pesos separados 90°. Estos pesos están más separados.
lesson-adding-reply-4 = Las masas solo se suman por completo si los pesos están en el mismo ángulo.

## Lesson: Along the shaft

lesson-along-the-shaft-title = A lo largo del eje
lesson-along-the-shaft-summary = La ley de la palanca; desequilibrio estático, de par y dinámico
lesson-along-the-shaft-control-first = Peso 1
lesson-along-the-shaft-control-first-place = Posición 1
lesson-along-the-shaft-control-second = Peso 2
lesson-along-the-shaft-control-second-place = Posición 2
lesson-along-the-shaft-control-motion = Rotor
lesson-along-the-shaft-control-motion-still = Parado
lesson-along-the-shaft-control-motion-turning = Girando
lesson-along-the-shaft-control-motion-knife-edges = Cuchillas
lesson-along-the-shaft-figure-at-a = En el apoyo A
lesson-along-the-shaft-figure-at-b = En el apoyo B
lesson-along-the-shaft-figure-share-of-a = En el apoyo A
lesson-along-the-shaft-figure-static = Suma de los pesos
lesson-along-the-shaft-figure-kind = Tipo de desequilibrio
lesson-along-the-shaft-diagram-shaft = Vista lateral
lesson-along-the-shaft-diagram-end-view = Desde el lado A
lesson-along-the-shaft-diagram-mass-axis = Eje de inercia, ampliado
lesson-along-the-shaft-diagram-none = Ninguno
lesson-along-the-shaft-diagram-static = Estático
lesson-along-the-shaft-diagram-couple = De par
lesson-along-the-shaft-diagram-quasi-static = Cuasiestático
lesson-along-the-shaft-diagram-dynamic = Dinámico
lesson-along-the-shaft-step-1 = Un desequilibrio se reparte entre los apoyos según la ley de la palanca: el más cercano recibe más. Arrastre el plano del peso a lo largo del eje.
lesson-along-the-shaft-step-2 = Si el peso está por fuera de los apoyos, el apoyo cercano recibe más que todo el desequilibrio. El apoyo lejano sufre una fuerza en sentido opuesto.
lesson-along-the-shaft-step-3 = El desequilibrio estático aparta el eje de inercia del eje de giro, pero ambos siguen paralelos. Los dos apoyos vibran en fase. Sobre cuchillas, el rotor rueda hasta que el punto pesado queda abajo.
lesson-along-the-shaft-step-4 = Dos pesos iguales y opuestos en dos planos son un desequilibrio de par. El centro de masas está en el eje de giro, por lo que sobre cuchillas el rotor se queda quieto en cualquier posición. Parece equilibrado.
lesson-along-the-shaft-step-5 = Haga girar ahora el mismo rotor. Su eje de inercia está inclinado, y los apoyos vibran en oposición de fase. Un desequilibrio de par solo se puede medir en giro, y solo se corrige en dos planos.
lesson-along-the-shaft-step-6 = Si el desequilibrio estático y el de par están alineados, el desequilibrio es cuasiestático. El eje de inercia corta al eje de giro fuera del centro de masas. Un solo peso en el plano correcto lo corrige.
lesson-along-the-shaft-step-7 = Un rotor real tiene desequilibrio estático y de par en ángulos independientes. Es el desequilibrio dinámico. El eje de inercia no corta al eje de giro, y cada apoyo recibe la suma vectorial de sus partes.
lesson-along-the-shaft-question = Hay 8 g por fuera del apoyo A, a un cuarto de la distancia entre apoyos. ¿Cuánto desequilibrio actúa en el apoyo A?
lesson-along-the-shaft-reply-1 = Esa magnitud actúa en el apoyo B, en sentido opuesto.
lesson-along-the-shaft-reply-2 = Sería correcto con el peso por dentro del apoyo A, a un cuarto de la distancia entre apoyos.
lesson-along-the-shaft-reply-3 = Sería correcto con el peso exactamente en el apoyo A.
lesson-along-the-shaft-reply-4 = El apoyo A es el fulcro de una palanca. Soporta los 8 g, más los 2 g con los que el apoyo B sujeta el otro extremo.

## Lesson: The trial weight

lesson-trial-weight-title = El peso de prueba
lesson-trial-weight-summary = De dos lecturas a la corrección
lesson-trial-weight-control-initial = Inicial
lesson-trial-weight-control-with-trial = Con prueba
lesson-trial-weight-control-trial = Peso de prueba
lesson-trial-weight-control-strength = Masa de prueba
lesson-trial-weight-control-error = Error de lectura
lesson-trial-weight-figure-reading = Lectura inicial
lesson-trial-weight-figure-effect = Efecto de prueba
lesson-trial-weight-figure-turn = Girar
lesson-trial-weight-figure-scale = Escalar por
lesson-trial-weight-figure-correction = Corrección
lesson-trial-weight-figure-change = Cambio de la lectura
lesson-trial-weight-figure-doubt = Incert. de la corrección ±
lesson-trial-weight-diagram-readings = Vibración
lesson-trial-weight-diagram-weights = Pesos en el rotor
lesson-trial-weight-diagram-initial = Inicial
lesson-trial-weight-diagram-with-trial = Con prueba
lesson-trial-weight-diagram-trial = Peso de prueba
lesson-trial-weight-diagram-effect-arrow = Efecto
lesson-trial-weight-diagram-wanted = Necesario
lesson-trial-weight-diagram-turn-arc = Giro
lesson-trial-weight-diagram-correction-arrow = Corrección
lesson-trial-weight-step-1 = La lanzada inicial da { $reading }. Esta fase no es el ángulo del punto pesado: los apoyos, el sensor y el tacómetro añaden cada uno un ángulo desconocido.
lesson-trial-weight-step-2 = Por eso, coloque un peso de prueba conocido en cualquier ángulo y mida de nuevo. La nueva lectura muestra el efecto conjunto del desequilibrio del rotor y del peso de prueba.
lesson-trial-weight-step-3 = La flecha de la primera punta a la segunda es el efecto del peso de prueba por sí solo: { $effect }.
lesson-trial-weight-step-4 = El efecto necesario es exactamente opuesto a la lectura inicial. Trace el efecto de prueba desde el centro. Hay que girarlo { $turn } y multiplicar su longitud por { $scale }.
lesson-trial-weight-step-5 = Gire y escale el peso de la misma forma. Retire el peso de prueba y coloque { $correction }. El ángulo desconocido no afecta al resultado.
lesson-trial-weight-step-6 = Un peso de prueba demasiado ligero cambia muy poco la lectura. El error de lectura oculta entonces su efecto, y la corrección podría estar en cualquier punto del círculo. Procure cambiar la lectura un 30 %.
lesson-trial-weight-question = El rotor da 4 mm/s a 90°. Con 2 g a 0°, da 4 mm/s a 150°. ¿En qué ángulo hay que colocar el peso de corrección?
lesson-trial-weight-reply-1 = El efecto apunta a 210° y debe apuntar a 270°. Por tanto, sume 60° al ángulo del peso.
lesson-trial-weight-reply-2 = Ese es el punto pesado. Un peso ahí duplica la vibración.
lesson-trial-weight-reply-3 = Ese ángulo es el opuesto a la lectura, pero una fase no es una posición en el rotor.
lesson-trial-weight-reply-4 = El peso se ha girado el ángulo correcto, pero en el sentido equivocado.

## Lesson: Angle error

lesson-angle-error-title = Error de ángulo
lesson-angle-error-summary = El efecto de unos pocos grados, y cómo interpretar la lanzada de control
lesson-angle-error-control-angle = Error de ángulo
lesson-angle-error-control-amount = Magnitud
lesson-angle-error-control-heavy-spot = Punto pesado
lesson-angle-error-control-counting = Conteo
lesson-angle-error-control-counting-rightly = Correcto
lesson-angle-error-control-counting-the-wrong-way = Al revés
lesson-angle-error-figure-residual = Residual
lesson-angle-error-figure-left-over = Magnitud residual
lesson-angle-error-figure-reduction = Reducción
lesson-angle-error-figure-shift = Cambio de fase
lesson-angle-error-figure-really-off = Error de ángulo
lesson-angle-error-figure-verdict = La magnitud
lesson-angle-error-diagram-vectors = Desequilibrio y corrección
lesson-angle-error-diagram-close-up = Desequilibrio residual, ampliado
lesson-angle-error-diagram-before = Fase previa
lesson-angle-error-diagram-shift-arc = Cambio
lesson-angle-error-diagram-curve = Residual según el error de ángulo
lesson-angle-error-diagram-table = Tabla
lesson-angle-error-diagram-unit = % del desequilibrio
lesson-angle-error-diagram-unbalance-arrow = Desequilibrio
lesson-angle-error-diagram-correction-arrow = Corrección
lesson-angle-error-diagram-residual-arrow = Residual
lesson-angle-error-diagram-meant = Prevista
lesson-angle-error-diagram-no-gain = Sin reducción
lesson-angle-error-diagram-angle-axis = Error de ángulo, grados
lesson-angle-error-diagram-off = Error
lesson-angle-error-diagram-left = Residual
lesson-angle-error-diagram-too-little = Es escasa
lesson-angle-error-diagram-too-much = Es excesiva
lesson-angle-error-diagram-about-right = Es adecuada
lesson-angle-error-diagram-mend-the-angle = No es la causa
lesson-angle-error-step-1 = Una corrección en un ángulo erróneo deja un desequilibrio residual a casi 90° del inicial. Aquí el error de ángulo es de { $really_off }, y queda el { $left_over }. Arrastre la punta de la corrección.
lesson-angle-error-step-2 = Una corrección debería dar una reducción de 10:1. Menos de 5:1 indica un problema. Con la magnitud exacta, 10:1 admite un error de ángulo de 5,7°: menos de un minuto en la esfera de un reloj.
lesson-angle-error-step-3 = Cada grado de error deja el 1,7 % del desequilibrio. A 60°, el peso no da ninguna reducción. Por encima de 60°, aumenta el desequilibrio.
lesson-angle-error-step-4 = Observe el cambio de fase entre la lanzada inicial y la de control. Con menos de 90°, el peso era demasiado ligero. Con más de 90°, demasiado pesado. Cerca de 90°, la magnitud era correcta y el ángulo, erróneo.
lesson-angle-error-step-5 = Si cuenta en el sentido equivocado desde la marca de cero, el peso se coloca en el ángulo reflejado. Solo a 0° y a 180° esto no causa error. Mueva el punto pesado.
lesson-angle-error-question = La masa es exacta, pero se ha soldado un agujero más allá. Los agujeros están separados 30°. ¿Cuánto desequilibrio queda?
lesson-angle-error-reply-1 = 30° es el 8 % de un círculo completo, pero el desequilibrio residual es la distancia entre las puntas de las dos flechas.
lesson-angle-error-reply-2 = Esa es solo la componente alineada con el desequilibrio. La componente a 90° del desequilibrio es mucho mayor.
lesson-angle-error-reply-3 = Cada grado deja más de un uno por ciento.
lesson-angle-error-reply-4 = El residual es el doble del seno de la mitad del ángulo. Queda la mitad del desequilibrio.

## Lesson: Heavy spot and high spot

lesson-high-spot-title = Punto pesado y punto alto
lesson-high-spot-summary = La fase al atravesar una resonancia
lesson-high-spot-control-speed = Velocidad
lesson-high-spot-control-damping = Amortig.
lesson-high-spot-control-heavy-spot = Punto pesado
lesson-high-spot-figure-high = Punto alto
lesson-high-spot-figure-lag = Retraso
lesson-high-spot-figure-amplification = Amplitud / excentricidad
lesson-high-spot-figure-swing = Cambio de fase por 2 % de vel.
lesson-high-spot-diagram-spots = En el rotor
lesson-high-spot-diagram-amplitude-curve = Amplitud
lesson-high-spot-diagram-lag-curve = Retraso respecto al punto pesado
lesson-high-spot-diagram-heavy-spot = Punto pesado
lesson-high-spot-diagram-high-spot = Punto alto
lesson-high-spot-diagram-lag-arc = Retraso
lesson-high-spot-diagram-critical = Crítica
lesson-high-spot-diagram-lag-axis = Grados
lesson-high-spot-step-1 = Un sensor mide el punto alto: el lado hacia el que se desplaza el eje. Muy por debajo de la velocidad crítica, el punto alto va justo detrás del punto pesado. El retraso es ahora de { $lag }.
lesson-high-spot-step-2 = A la velocidad crítica, el punto alto se retrasa 90°, y solo el amortiguamiento limita la amplitud. Reduzca el amortiguamiento.
lesson-high-spot-step-3 = Muy por encima de la velocidad crítica, el rotor gira en torno a su centro de masas, y el lado ligero se desplaza hacia fuera. Un peso opuesto al punto alto aumentaría ahora la vibración.
lesson-high-spot-step-4 = Una lanzada de prueba mide el retraso, pero solo a la velocidad de esa lanzada. Cerca de la velocidad crítica, un pequeño cambio de velocidad entre lanzadas cambia la fase. Equilibre donde la curva sea plana.
lesson-high-spot-question = El punto pesado está a 70° y el rotor gira a su velocidad crítica. Los ángulos se cuentan en contra del giro. ¿Dónde está el punto alto?
lesson-high-spot-reply-1 = Los dos puntos solo están en el mismo ángulo muy por debajo de la velocidad crítica.
lesson-high-spot-reply-2 = El punto alto se retrasa 90°, y un retraso es un ángulo en contra del giro.
lesson-high-spot-reply-3 = Los dos puntos solo son opuestos muy por encima de la velocidad crítica.
lesson-high-spot-reply-4 = Ese ángulo va 90° por delante, pero una respuesta no puede preceder a su causa.

## Lesson: Two planes

lesson-two-planes-title = Equilibrado en dos planos
lesson-two-planes-summary = Efecto cruzado, y planos demasiado próximos
lesson-two-planes-control-apart = Dist. entre planos
lesson-two-planes-control-first = Deseq. junto a A
lesson-two-planes-control-second = Deseq. junto a B
lesson-two-planes-control-error = Error de lectura
lesson-two-planes-figure-cross-effect = Efecto cruzado
lesson-two-planes-figure-left = Vibración residual
lesson-two-planes-figure-in-plane-1 = Plano 1 necesita
lesson-two-planes-figure-in-plane-2 = Plano 2 necesita
lesson-two-planes-figure-mass = Cada plano necesita
lesson-two-planes-figure-doubt = Incertidumbre ±
lesson-two-planes-diagram-shaft = Los planos
lesson-two-planes-diagram-effects = Efecto de 10 g en el plano 1
lesson-two-planes-diagram-one-by-one = Cada plano para su propio apoyo
lesson-two-planes-diagram-weights = Desequilibrio y correcciones
lesson-two-planes-diagram-plane-1 = Plano 1
lesson-two-planes-diagram-plane-2 = Plano 2
lesson-two-planes-diagram-first = Junto a A
lesson-two-planes-diagram-second = Junto a B
lesson-two-planes-bearing-before = { $bearing } antes
lesson-two-planes-bearing-after = { $bearing } después
lesson-two-planes-step-1 = Un peso en el plano 1 también causa vibración en el apoyo B: el { $cross_effect } de su efecto en el apoyo A. Es el efecto cruzado. Mueva los planos y vea cómo aumenta.
lesson-two-planes-step-2 = Si equilibra cada plano solo para su propio apoyo, cada peso perturba al otro apoyo. Queda el { $left } de la vibración, y hay que corregir cada lado una y otra vez.
lesson-two-planes-step-3 = Mida ambos apoyos en cada lanzada, y haga una lanzada de prueba por plano. Así obtiene los cuatro efectos, y un solo cálculo da ambos pesos.
lesson-two-planes-step-4 = Los planos muy próximos tienen casi el mismo efecto. Un desequilibrio de par necesita entonces pesos opuestos muy grandes, y pequeños errores de lectura causan grandes errores en los pesos.
lesson-two-planes-question = Un desequilibrio de par puro necesita 5 g en cada uno de dos planos separados el 60 % de la distancia entre apoyos. ¿Cuánto hace falta en planos separados el 15 %?
lesson-two-planes-answer-1 = 1,25 g
lesson-two-planes-reply-1 = Una palanca más corta necesita más masa, no menos.
lesson-two-planes-reply-2 = Eso vale para el desequilibrio estático. Un desequilibrio de par es proporcional a la masa por la distancia entre los planos.
lesson-two-planes-reply-3 = La palanca mide la cuarta parte, no la mitad.
lesson-two-planes-reply-4 = Con la cuarta parte de palanca hace falta cuatro veces la masa.

## Lesson: Tolerance

lesson-tolerance-title = Tolerancia
lesson-tolerance-summary = Grados de calidad de equilibrado, y por qué el objetivo no es cero
lesson-tolerance-control-grade = Grado
lesson-tolerance-control-grade-g-0-4-spindles = G 0,4 husillos
lesson-tolerance-control-grade-g-1-grinders = G 1 rectificadoras
lesson-tolerance-control-grade-g-2-5-turbines = G 2,5 turbinas
lesson-tolerance-control-grade-g-6-3-fans = G 6,3 ventiladores
lesson-tolerance-control-grade-g-16-farm-machines = G 16 máq. agrícolas
lesson-tolerance-control-grade-g-40-car-wheels = G 40 ruedas de auto
lesson-tolerance-control-speed = Vel. de servicio
lesson-tolerance-control-rotor = Rotor
lesson-tolerance-control-radius = Radio
lesson-tolerance-control-residual = Residual
lesson-tolerance-control-play = Juego del ajuste
lesson-tolerance-figure-permissible = Admisible
lesson-tolerance-figure-eccentricity = Excentricidad
lesson-tolerance-figure-at-radius = Masa en el radio
lesson-tolerance-figure-force = Fuerza / peso del rotor
lesson-tolerance-figure-seating = Por nuevo montaje, hasta
lesson-tolerance-figure-verdict = El rotor
lesson-tolerance-diagram-grades = Los grados de ISO 21940-11
lesson-tolerance-diagram-target = El objetivo
lesson-tolerance-diagram-speed-axis = Vel. de servicio, rpm
lesson-tolerance-diagram-this-rotor = Este rotor
lesson-tolerance-diagram-limit = Admisible
lesson-tolerance-diagram-residual = Residual
lesson-tolerance-diagram-remounted = Otro montaje
lesson-tolerance-diagram-passes = Es apto
lesson-tolerance-diagram-fails = No es apto
lesson-tolerance-step-1 = El grado es la velocidad admisible del centro de masas en torno al eje, en mm/s, a la máxima velocidad de servicio. Un rotor más rápido debe tener menos excentricidad: aquí, { $eccentricity }.
lesson-tolerance-step-2 = La excentricidad por la masa del rotor es el desequilibrio residual admisible: { $permissible }, o { $at_radius } en el radio de corrección. Con dos planos, se reparte entre ambos.
lesson-tolerance-step-3 = Todo desequilibrio residual dentro del círculo es apto, en cualquier ángulo. Arrastre el residual. Dentro del círculo afecta poco a los apoyos, y otra lanzada solo cuesta tiempo.
lesson-tolerance-step-4 = Un desequilibrio nulo no duraría. Con algo de juego en el ajuste, el rotor queda en otra posición en cada montaje. Solo eso puede añadir hasta { $seating }. Deje un margen para ello dentro del círculo.
lesson-tolerance-question = El desequilibrio residual admisible de un rotor es de 398 g·mm a 1500 rpm. ¿Cuánto es admisible a 3000 rpm, con el mismo grado?
lesson-tolerance-reply-1 = La fuerza depende del cuadrado de la velocidad, pero el grado depende de la propia velocidad.
lesson-tolerance-reply-2 = El doble de velocidad admite la mitad de excentricidad.
lesson-tolerance-reply-3 = La tolerancia depende de la velocidad de servicio.
lesson-tolerance-reply-4 = Un rotor más rápido debe equilibrarse mejor, no peor.

## Lesson: Active balancing

lesson-active-title = Equilibrado activo
lesson-active-summary = Dos masas móviles en un ventilador que acumula suciedad
lesson-active-control-fouling = Acumulación
lesson-active-unit-g-day = g/día
lesson-active-control-deposit = Depósito
lesson-active-control-mass = Cada masa
lesson-active-control-band = Banda muerta
lesson-active-control-lump = Trozo suelto
lesson-active-figure-spread = Ángulo entre las masas
lesson-active-figure-left = Sin anular
lesson-active-figure-bare = Día 60, sin cabezal
lesson-active-figure-held = Día 60, con cabezal
lesson-active-figure-moves = Movim. en 60 días
lesson-active-figure-recovery = Movim. hasta la banda
lesson-active-figure-capacity = Capacidad en uso
lesson-active-diagram-pair = Cabezal de equilibrado y depósito
lesson-active-diagram-history = 1x del ventilador
lesson-active-diagram-last-day = El día 60
lesson-active-diagram-deposit = Depósito
lesson-active-diagram-first-mass = Masa 1
lesson-active-diagram-second-mass = Masa 2
lesson-active-diagram-sum = Suma
lesson-active-diagram-day-axis = Días
lesson-active-diagram-no-head = Sin cabezal
lesson-active-diagram-with-head = Con cabezal
lesson-active-diagram-never = No se alcanza
lesson-active-diagram-used-up = Agotada
lesson-active-step-1 = El polvo se adhiere de forma desigual a las palas de un ventilador. Este se equilibró el día 0, y el día 60 vibra a { $bare }. Un peso de corrección fijo solo es correcto un día.
lesson-active-step-2 = Un cabezal de equilibrado mueve dos masas iguales con el ventilador en marcha. Opuestas, se anulan. En el mismo ángulo, dan la capacidad del cabezal, que indica el círculo grueso. Arrastre el depósito.
lesson-active-step-3 = El controlador no actúa mientras la 1x está dentro de una banda muerta. Cada punto es un movimiento. Los primeros son pequeñas pruebas, que sustituyen al peso de prueba. Una banda muerta estrecha exige más movimientos.
lesson-active-step-4 = El día 30 se desprende un trozo del depósito. El controlador hace primero la mitad de la corrección y comprueba el efecto. Después hace el resto.
lesson-active-step-5 = Con ambas masas en el mismo ángulo, el cabezal no puede corregir más, y la 1x vuelve a subir. Hay que limpiar el ventilador. Un cabezal oculta el efecto de la suciedad, así que vigile la capacidad en uso.
lesson-active-question = Cada una de las dos masas es de 20 g. Deben anular un depósito de 20 g en el mismo radio. ¿Cuál es el ángulo entre las masas?
lesson-active-reply-1 = En el mismo ángulo, las masas dan 40 g, el doble de lo necesario.
lesson-active-reply-2 = Cada masa está a 60° del lado ligero, por lo que el ángulo entre las masas es el doble.
lesson-active-reply-3 = Cada masa da 20 g × cos 60° = 10 g hacia el lado ligero.
lesson-active-reply-4 = Las masas opuestas se anulan entre sí, y no corrigen el depósito.
