## The bench view

wizard-bench-to-wizard = Asistente
wizard-bench-hands-free = Manos libres
wizard-bench-hands-free-needs-source = El modo manos libres necesita una fuente en vivo.

## Buttons and notes of several steps

wizard-common-back-to-job = Volver al trabajo
wizard-common-enter-first = Para continuar, introduzca: { $fields }.
wizard-common-finish-first = Termine antes este paso: { $step }.
wizard-common-next = Seguir: { $step }
wizard-common-confirm-note = Si encuentra un problema, repita la lanzada. Su confirmación se imprime en el informe.
wizard-common-also-in = El mismo aviso se aplica a: { $runs }.
wizard-common-practice-note = Estos valores proceden del rotor virtual, no de un rotor real.

## Fitting the correction

wizard-correct-trim-title = Realice el afino
wizard-correct-title = Realice la corrección
wizard-correct-withheld = Aún no se puede dar una corrección.
wizard-correct-combine = Combinar en uno
wizard-correct-take-off = Retirar
wizard-correct-leave-on = Dejar
wizard-correct-trial-weights = Pesos de prueba
wizard-correct-earlier-weights = Pesos anteriores
wizard-correct-put-back = Esta corrección solo es válida si se repone la masa eliminada.
wizard-correct-reset = Volver a los pesos calculados
wizard-correct-check-done = Esta lanzada de control ya está hecha. Sus pesos figuran en la tabla.
wizard-plane = Plano { $plane }
wizard-correct-plane-dropped = no se usa
wizard-correct-use-plane = Usar plano
wizard-correct-use-plane-name = Usar el plano { $plane }
wizard-correct-add = Añadir
wizard-correct-remove = Eliminar
wizard-correct-fitting = Opciones…
wizard-correct-fitting-name = Método de corrección del plano { $plane }
wizard-correct-fitting-hint = Método de corrección: agujeros, palas, pesos disponibles, taladrado
wizard-correct-nothing = Nada que colocar
wizard-correct-static-part = Corrige el desequilibrio estático.
wizard-correct-couple-part = Una mitad de la corrección de par.
wizard-correct-uncertainty = Incertidumbre ±{ $mass }.
wizard-correct-placing-leaves = Sus posiciones dejan un desequilibrio de { $mass }.
wizard-correct-rounding-leaves = El redondeo deja un desequilibrio de { $mass }.
wizard-correct-heavier-trials = Unos pesos de prueba mayores mejorarían la reducción. No coloque aún pesos definitivos.
wizard-correct-forecast-residual = Vibración residual prevista en { $point }: { $amount }.
wizard-correct-forecast-reading = Lectura prevista en { $point }: { $amount }.
wizard-influence-coefficients = Coeficientes de influencia
wizard-correct-coefficients-of-point = { $point }, en { $unit }
wizard-correct-smallest = Usar los menores pesos que sean igual de eficaces
wizard-correct-solving = Se están calculando los pesos.
wizard-correct-no-weights = Aún no hay pesos que colocar.
wizard-correct-fitted = He colocado los pesos
wizard-correct-stand-skipped = Se ha omitido el equilibrado estático. Corregiría la mayor parte de un desequilibrio grande.
wizard-correct-change-fitting = Cambiar método de corrección…
wizard-correct-fit-nearest = Colocar todo lo posible

## An exercise's visits and debrief

wizard-exercise-visit = Revisar máquina…
wizard-exercise-visit-note = Revise solo lo que indiquen las señales. La evaluación cuenta las revisiones innecesarias.
wizard-exercise-debrief = Evaluación
wizard-exercise-debrief-intro = La evaluación termina el ejercicio y compara su trabajo con el desequilibrio y los fallos ocultos. Para otro intento, vuelva antes atrás.
wizard-exercise-proved = El rotor está en tolerancia, y su lanzada de control lo ha demostrado.
wizard-exercise-unproved = El rotor está en tolerancia, pero ninguna lanzada de control lo ha demostrado.
wizard-exercise-false-pass = Su lanzada de control dio apto, pero el rotor está fuera de tolerancia: los pesos ocultan un fallo.
wizard-exercise-failed = El rotor está fuera de tolerancia.
wizard-exercise-reduction = Atendiendo solo a las lecturas, la reducción fue de { $ratio }:1.
wizard-exercise-faults = Fallos ocultos
wizard-exercise-no-faults = Ninguno: la máquina no tenía fallos.
wizard-exercise-fault-remains = { $fault }: sigue presente.
wizard-exercise-fault-cured = { $fault }: fallo corregido.
wizard-exercise-fault-sign = Síntoma: { $sign }
wizard-exercise-needless-visits = Revisiones innecesarias: { $count }.
wizard-exercise-reveal = Mostrar la solución
wizard-exercise-back = Volver a Formación
wizard-exercise-again = Reintentar
wizard-exercise-picture-title = Evaluación: { $exercise }

## What a run offers besides its reading

wizard-extras-roughness = { $velocity } in/s: { $rating }
wizard-extras-turned-by = Girado
wizard-extras-seat = Montar ahí y empezar de nuevo
wizard-extras-use-saved = Guardados
wizard-extras-recalibrate = Recalibrar
wizard-extras-new-trials = Nuevas pruebas
wizard-extras-coefficients = Coeficientes
wizard-extras-repeats = { $point }: la lectura repetida difiere un { $percent } %.
wizard-extras-calibrate-angle = Calibrar el ángulo
wizard-extras-calibrate-angle-note = Hágalo si el tacómetro o su marca pueden haberse movido desde que se guardaron los coeficientes.
wizard-extras-repeat = Repetir lanzada
wizard-extras-repeat-note = Opcional. Comprueba la repetibilidad. Una buena repetibilidad reduce las incertidumbres.
wizard-extras-retry-heavier = Reintentar con { $mass }
wizard-extras-retry-other = Reintentar con otro peso
wizard-extras-left-on-note = Este peso se dejó puesto para la lanzada siguiente, por lo que un cambio aquí abajo también modifica los datos de esa lanzada.
wizard-extras-tach-offset = Desfase del tacómetro { $degrees }°
wizard-extras-tach-offset-note = El retraso de fase adicional desde que se guardaron los coeficientes. Desfase guardado hasta ahora: { $degrees }°.
wizard-extras-other-plane = Comprobar en el otro plano
wizard-extras-other-plane-note = Un tacómetro movido da el mismo desfase en ambos planos.

## Choosing the method

wizard-method-site = ¿Dónde se equilibra el rotor?
wizard-method-in-place = In situ
wizard-method-hard-bearing = En máquina de apoyos rígidos
wizard-method-propeller = Hélice de avión
wizard-method-in-place-note = En sus propios apoyos, o en una máquina de apoyos elásticos.
wizard-method-hard-bearing-note = La máquina se calibra una vez. Después, las cotas del rotor y una lanzada dan la corrección en ambos planos.
wizard-method-propeller-note = La hélice se equilibra primero en un caballete y después en su motor.
wizard-method-tach = ¿Hay tacómetro?
wizard-method-tach-yes = Sí
wizard-method-tach-no = No: solo amplitudes
wizard-method-tach-yes-note = Un sensor que detecta una marca en el eje, o un instrumento que indica la fase.
wizard-method-tach-no-note = Cada plano necesita entonces tres lanzadas de prueba. La lanzada de control muestra la magnitud del desequilibrio residual, pero no su ángulo.
wizard-method-steadiness = ¿Qué repetibilidad tiene la máquina entre lanzadas?
wizard-method-speed-count = ¿A cuántas velocidades debe girar el rotor con suavidad?
wizard-method-one-speed = Una
wizard-method-several-speeds = Más de una
wizard-method-one-speed-note = Una velocidad basta para un rotor rígido, que gira por debajo de aproximadamente el 70 % de su primera velocidad crítica.
wizard-method-more = Más opciones
wizard-method-balancing-machine = Equilibradora
wizard-method-sound-machine = In situ, buen estado
wizard-method-rough-machine = Mal estado
wizard-method-balancing-machine-note = Repetibilidad aproximada del 1 %. Las lanzadas repetidas y las de control precisan este valor.
wizard-method-sound-machine-note = Repetibilidad aproximada del 3 %. Las lanzadas repetidas y las de control precisan este valor.
wizard-method-rough-machine-note = Repetibilidad aproximada del 6 %: la máquina está desgastada, caliente o sobre una base débil.
wizard-method-speeds = Velocidades
wizard-method-speed = Velocidad { $number }
wizard-method-add-speed = Añadir otra
wizard-method-remove-speed = Quitar última
wizard-method-vibration-limit = Límite de vibración
wizard-method-critical-speeds = Las velocidades críticas del rotor virtual son { $first } y { $second } rpm. Equilibre un poco por debajo de cada una.
wizard-method-static-couple = Corregir el estático y el de par por separado, con la corrección estática en un tercer plano
wizard-method-needs-tach = Los juegos de pesos de prueba, el giro lento y el indexado necesitan un tacómetro.
wizard-method-indexing = Indexado
wizard-method-indexing-none = Ninguno
wizard-method-indexing-mandrel = En mandril
wizard-method-indexing-coupling = En acoplamiento
wizard-method-bolt-count = { $count ->
    [one] { $count } perno
   *[other] { $count } pernos
}
wizard-method-bolts = Pernos
wizard-method-slow-roll = Restar el salto a giro lento (para sondas de eje)
wizard-method-trials = Pesos de prueba
wizard-method-trials-each-plane = Plano a plano
wizard-method-trials-pairs = Parejas estática y de par
wizard-method-trials-modal = Juegos modales
wizard-method-modes-note = La deformada de cada modo en los planos 1, 2, etc., a cualquier escala. Los valores iniciales son los de un eje uniforme.
wizard-method-mode = Modo { $mode }
wizard-method-mode-at-plane = Modo { $mode } en el plano { $plane }
wizard-method-add-mode = Añadir modo
wizard-method-remove-mode = Quitar último modo
wizard-method-title = Elija el método
wizard-method-intro = En la mayoría de los trabajos no hay que cambiar nada aquí. Los planos se definen en «Rotor».
wizard-method-run-count = { $count ->
    [one] { $count } lanzada, incluida la de control.
   *[other] { $count } lanzadas, incluida la de control.
}
wizard-method-calibrated = La máquina está calibrada.
wizard-method-uncalibrated = La máquina aún no está calibrada. Se calibra con el primer rotor y un peso conocido en cada plano.
wizard-method-import-calibration = Importar la calibración de otro perfil…

## The steps

wizard-step-rotor-title = Indique los datos del rotor
wizard-step-sensors-title = Conecte los sensores
wizard-step-button-name = Paso: { $title }

## Paging through planes and points

wizard-page-previous = Página anterior
wizard-page-next = Página siguiente

## The choice of picture

wizard-picture-vibration = Vibración
wizard-picture-circles = Círculos
wizard-picture-points = Puntos
wizard-picture-unbalance = Desequilibrio
wizard-picture-errors = Errores
wizard-picture-positions = Posición de pesos
wizard-picture-comparison = Comparación
wizard-picture-seen-from = Desde
wizard-picture-end-a = Lado A
wizard-picture-end-b = Lado B
wizard-picture-static-couple = Estático, par
wizard-picture-explain = Explicar
wizard-picture-explain-hint = Muestra paso a paso cómo se calculan estos pesos a partir de las lecturas
wizard-picture-explain-disabled = No hay ninguna corrección que explicar.

## The polar plots

wizard-plot-trial-effect = Efecto de prueba
wizard-plot-predicted = Previsto
wizard-plot-limit = Límite
wizard-plot-unit-at-radius = { $symbol } a { $radius }
wizard-plot-unit-at-trial-radius = { $symbol } en el radio de prueba
wizard-plot-unit-removed-at-radius = { $symbol } eliminados a { $radius }
wizard-plot-unit-removed-at-trial-radius = { $symbol } eliminados en el radio de prueba
wizard-plot-tolerance = Admisible
wizard-plot-heavy-spot = Punto pesado
wizard-plot-correction = Corrección
wizard-plot-unbalance-at-angle = { $amount } a { $angle }
wizard-plot-residual = Desequilibrio residual
wizard-plot-entered = Peso introducido
wizard-plot-measured = Efecto medido
wizard-plot-count-as-trials = Cuente desde la marca de cero en el mismo sentido que para los pesos de prueba.
wizard-plot-clockwise-with = Cuente en sentido horario desde la marca de cero ▼, a favor del giro.
wizard-plot-clockwise-against = Cuente en sentido horario desde la marca de cero ▼, en contra del giro.
wizard-plot-anticlockwise-with = Cuente en sentido antihorario desde la marca de cero ▼, a favor del giro.
wizard-plot-anticlockwise-against = Cuente en sentido antihorario desde la marca de cero ▼, en contra del giro.
wizard-plot-drag = Arrastre un peso para probar otra posición.

wizard-plot-zoom-out = Ver todo
wizard-plot-zoom-out-hint = Mostrar todos los vectores completos
wizard-plot-zoom-in = Ampliar
wizard-plot-zoom-in-hint = Ampliar el desequilibrio residual y el desequilibrio residual admisible

## The production screen

wizard-production-open = Producción
wizard-production-back = ‹ Asistente
wizard-production-rotor = Rotor { $number }
wizard-serial-number = N.º de serie
wizard-production-next-rotor = Otro rotor
wizard-production-check-unreliable = Esta lanzada de control no es fiable. Repítala.
wizard-production-trim = Volver a corregir
wizard-production-set-aside = Apartar y pasar al siguiente rotor
wizard-production-measuring = Midiendo
wizard-production-measured = Medido
wizard-production-awaiting-rotor = Siguiente rotor
wizard-production-awaiting-check = Control
wizard-production-speed = { $rpm } rpm
wizard-production-pass = APTO
wizard-production-fail = NO APTO
wizard-production-residual = { $place }: residual { $residual } { $unit }, admisible { $permissible }
wizard-production-passed-as-found = El rotor ya está en tolerancia y no necesita ningún peso.

## Quick balance

wizard-quick-planes = ¿Cuántos planos de corrección?
wizard-quick-direction = ¿Qué sentidos, vistos desde el lado A?
wizard-quick-direction-note = El lado A es el extremo en el que está usted. Las palas se numeran en el sentido de conteo.
wizard-quick-source = ¿De dónde proceden las lecturas?
wizard-quick-single-plane = Un plano
wizard-quick-two-plane = Dos planos
wizard-quick-planes-note = Un plano basta para un rotor estrecho, como la mayoría de los ventiladores. Un rotor largo necesita dos planos.
wizard-quick-no-tach = Sin tacómetro: solo amplitudes
wizard-quick-speed = Vel. de equilibrado
wizard-quick-title = Equilibrado rápido
wizard-quick-intro = Responda a estas preguntas. No hacen falta masas, cotas ni radios.
wizard-quick-optional-steps = Opcional
wizard-quick-blades = Palas
wizard-quick-blades-name = Número de palas
wizard-quick-radius = Radio
wizard-quick-radius-name = Radio de prueba
wizard-quick-plane-note = Ambos campos son opcionales. La pala 1 está a 0°.
wizard-quick-more = Más…
wizard-quick-more-name = Más métodos de corrección

## A run's step

wizard-run-calibration-title = Calibre el ángulo
wizard-run-unreliable = Esta lectura no es fiable. Pare el rotor y busque la causa.
wizard-run-taken = La lectura ha terminado. Pare el rotor.
wizard-run-zones = Las zonas son las de { $class }.
wizard-run-initial-weights = El rotor ya lleva pesos conocidos
wizard-run-taken-off = Retirados
wizard-run-left-on = Dejados
wizard-run-earlier-weights = Pesos de { $run }
wizard-run-check-weights-note = Si ha colocado otros pesos, introduzca los que lleva realmente el rotor. Introduzca 0 si no hay peso.
wizard-run-suggested-mass = Sugerencia: { $mass }.
wizard-run-no-suggested-mass = Para obtener la sugerencia de una masa segura, introduzca la masa del rotor, el radio de este plano y la velocidad.
wizard-run-unit-lag = { $unit }, fase como retraso
wizard-run-unit-lead = { $unit }, fase como adelanto
wizard-run-readings = Lecturas
wizard-run-amplitude-name = { $name }: amplitud
wizard-run-at-phase = a
wizard-run-phase-name = { $name }: fase
wizard-run-speed = Velocidad
wizard-run-edited = Una lectura de esta lanzada se ha modificado a mano.
wizard-run-analyse-again = Volver a analizar la señal guardada

## Taking a reading

wizard-read-use-typed = Usar estas lecturas
wizard-read-store-offset = Guardar el desfase
wizard-read-calibration-fault = Hay un problema con las lanzadas de calibración. Vea el aviso.
wizard-read-store-calibration = Guardar la calibración
wizard-read-choose-recording = Elegir la grabación
wizard-read-again = Medir de nuevo
wizard-read-type = Teclear valores
wizard-read-stop-typing = No teclear más
wizard-read-from-recording = De una grabación…
wizard-read-point = Medir { $point }
wizard-read-at-speed = Medir a { $rpm } rpm
wizard-read-take = Tomar lectura
wizard-read-no-tach = Esperando al rotor
wizard-read-settling = Esperando velocidad estable
wizard-read-averaging = Promediando
wizard-read-cancel = Cancelar
wizard-read-accept = Aceptar ya

## The Report step

wizard-report-title = Informe
wizard-solving = Calculando…
wizard-report-unchecked = Sin control
wizard-report-next-job = Otro trabajo
wizard-report-next-job-note = Este trabajo pasa al historial. Con los coeficientes guardados, el siguiente solo necesita una lanzada y ningún peso de prueba.
wizard-report-next-job-note-no-phase = Este trabajo pasa al historial.
wizard-report-next-rotor = Otro rotor de este tipo
wizard-report-same-rotor = Este rotor de nuevo
wizard-report-last-serial = El trabajo anterior tenía el número de serie { $serial }.
wizard-report-finish-exercise = Termine antes el ejercicio.
wizard-report-needs-reading = Tome antes la lectura inicial.
wizard-report-save-pdf = Guardar el informe en PDF
wizard-report-save-job = Guardar trabajo
wizard-report-coefficients-and-history = Coeficientes e historial
wizard-report-history = Historial
wizard-report-pages = Páginas

## Saved coefficients

wizard-coefficients-truncated = Aquí solo se muestran los primeros coeficientes. En el informe figuran todos.
wizard-coefficients-none = Aún no hay coeficientes guardados. Se guardan al empezar el trabajo siguiente.
wizard-coefficients-mismatch = Los coeficientes guardados son de otros planos o sensores y no se pueden usar.
wizard-coefficients-date = Guardados del trabajo del { $date }.
wizard-coefficients-undated = Guardados de un trabajo anterior.
wizard-coefficients-serial = Número de serie: { $serial }.
wizard-coefficients-speed = Velocidad: { $rpm } rpm.
wizard-coefficients-tach-offset = Desfase del tacómetro: { $degrees }°.
wizard-coefficients-save = Guardar los del trabajo
wizard-coefficients-forget = Borrar coeficientes guardados

## The report's fields

wizard-record-job = Trabajo
wizard-record-details = Detalles
wizard-record-photographs = Fotografías
wizard-record-shop = Empresa
wizard-record-customer = Cliente
wizard-record-site = Lugar
wizard-record-machine = Máquina
wizard-record-order = N.º de pedido
wizard-record-date = Fecha
wizard-record-operator = Operario
wizard-record-empty-note = Los campos vacíos no aparecen en el informe.
wizard-record-instrument = Instrumento
wizard-record-sensors = Sensores
wizard-record-notes = Notas
wizard-record-add-photograph = Añadir fotografía…
wizard-record-photographs-full = { $count ->
    [one] Un trabajo puede tener hasta { $count } fotografía
   *[other] Un trabajo puede tener hasta { $count } fotografías
}
wizard-record-photographs-note = O suelte archivos JPEG o PNG en la ventana. Las fotografías aparecen al final del informe.
wizard-record-remove-photograph = Quitar
wizard-record-remove-photograph-name = Quitar la fotografía { $number }
wizard-record-caption = Pie de foto { $number }
wizard-record-shop-name = Razón social
wizard-record-address = Dirección
wizard-record-logo = Logotipo
wizard-record-remove-logo = Quitar el logotipo
wizard-record-choose-logo = Elegir logotipo…
wizard-record-paper-letter = Carta
wizard-record-paper = Papel
wizard-record-shop-note = Estos datos se guardan en este equipo y se usan en todos los informes.

## Earlier jobs

wizard-history-change = Cambio de 1x
wizard-history-verdict = Dictamen
wizard-history-empty = Aquí aparecerán los trabajos anteriores con este tipo de rotor.
wizard-history-remove-photographs = Quitar las fotografías de estos trabajos
wizard-history-remove-photographs-hint = Deja espacio en el perfil para nuevas fotografías
wizard-history-open = Abrir
wizard-history-open-name = Abrir el trabajo { $number }
wizard-history-open-hint = Abre una copia, para verla o imprimirla
wizard-history-delete = Borrar
wizard-history-delete-name = Borrar el trabajo { $number }

## The report's preview

wizard-preview-large = Grande
wizard-preview-width = Ancho
wizard-preview-whole-page = Página entera
wizard-preview-withheld = El informe estará disponible cuando termine el ejercicio, en el paso Evaluación.
wizard-preview-pending = Preparando las páginas…
wizard-preview-page = Página { $page } de { $pages }

## The result of a check run

wizard-result-no-phase = Sin fase, la lanzada de control muestra la magnitud del desequilibrio residual, pero no su ángulo. Para mejorar el resultado, deje estos pesos puestos y equilibre de nuevo.
wizard-result-uncertain-cause = Posible causa: { $cause }
wizard-result-other-causes = Otras posibilidades: { $causes }.
wizard-result-ask-one = Mire el rotor. ¿Es esto cierto?
wizard-result-ask-several = Mire el rotor. ¿Cuál de estos casos es cierto?
wizard-result-otherwise-trim = Si todos los pesos y sentidos son los introducidos, realice un afino.
wizard-result-ask-record = Mire el rotor. Si uno de estos casos es cierto, haga clic en él para corregir los datos:
wizard-result-trim-title = Afino, dejando los pesos puestos
wizard-result-trim-plane = Plano { $plane }: { $weights }
wizard-result-trim-refused = El afino no se puede colocar en el plano { $plane }.
wizard-result-trim-needless = El plano { $plane } no necesita afino.
wizard-result-confirm-hint = Esta lanzada se usará entonces para los coeficientes del dictamen y para los coeficientes guardados, y se usará siempre para un afino. Marque esta casilla solo después de revisar el rotor.
wizard-result-confirm = He comprobado los pesos de esta lanzada
wizard-result-apply-remedy = Recolocar los pesos
wizard-result-trim-anyway = Afinar aun así
wizard-result-trim = Afinar
wizard-result-balance-again = Reequilibrar desde este estado
wizard-result-stop-exercise = Terminar aquí
wizard-result-stop-job = Pasar al informe

wizard-result-grade-reached = Con la incertidumbre: { $grade }. Las marcas indican los límites.

## The table of runs

wizard-table-empty = Aquí aparecerá cada lanzada. Después podrá editar sus pesos y lecturas.
wizard-table-fitted-in-plane = Colocado en plano { $plane }
wizard-table-fitted = Colocado
wizard-table-run = Lanzada
wizard-table-go-to = Ir a { $run }
wizard-table-weight = Plano { $plane }: { $mass } a { $angle }
wizard-table-unread = sin lectura
wizard-table-speed-name = { $run }: velocidad
wizard-table-left-on = dejados
wizard-table-weight-name = { $run }, plano { $plane }
wizard-table-removed = Eliminado
wizard-table-added-hint = Además de los pesos que se dejaron puestos
wizard-table-weight-count = { $count ->
    [one] { $count } peso
   *[other] { $count } pesos
}

## A propeller's static balance

wizard-stand-weigh = Mida el momento de cada pala respecto al eje. Se añade masa a las palas más ligeras, hasta igualar la más pesada.
wizard-stand-find-heavy-of-two = Ponga la hélice en un caballete nivelado, sin corrientes de aire. Ponga las palas horizontales y suéltelas. ¿Qué pala baja?
wizard-stand-find-heavy-of-three = Ponga la hélice en un caballete nivelado, sin corrientes de aire, y espere a que se pare. ¿Qué pala queda más baja?
wizard-stand-find-light = Sujete la pala { $heavy } vertical hacia arriba y suéltela con suavidad. ¿Cuál de las otras dos palas sube?
wizard-stand-match-of-two = Pegue masa con cinta a la pala { $blade }, en el radio de estación, hasta que las palas se queden horizontales.
wizard-stand-match-of-three = Sujete la pala { $upright } vertical hacia arriba. Pegue masa con cinta a la pala { $blade }, en el radio de estación, hasta que la hélice se quede en esta posición.
wizard-stand-hub = Ponga la pala 1 vertical hacia arriba. Añada masa al lado del buje que sube, hasta que la hélice se quede en esta posición.
wizard-stand-in-between = Pruebe otros ángulos: la hélice debe quedarse quieta en todos. Después coloque los pesos de forma definitiva, según permita el fabricante de la hélice.
wizard-stand-title = Equilibrado estático, etapa { $stage }
wizard-stand-mass = Masa
wizard-stand-mass-name = Masa estática
wizard-stand-hub-side = Desde la pala 1
wizard-stand-hub-90 = A 90°
wizard-stand-hub-270 = A 270°
wizard-stand-place = Colocar pesos
wizard-stand-on-hub = En el buje
wizard-stand-as-taped = En la cinta
wizard-stand-hub-note = El buje es la posición más segura. Su radio es menor, por lo que hace falta más masa.
wizard-stand-rests = La hélice virtual se queda quieta.
wizard-stand-turns = La hélice virtual gira como se muestra.
wizard-stand-blade = Pala { $number }
wizard-stand-moment-name = Momento de la pala { $number }
wizard-stand-weigh-virtual = Pesar las palas virtuales
wizard-stand-choose-blade = Elija antes una pala.
wizard-stand-next = Próxima etapa
wizard-stand-back = Etapa anterior
wizard-stand-skip = Omitir el equilibrado estático
wizard-stand-two-blades = Dos palas
wizard-stand-three-blades = Tres
wizard-stand-by-stand = En caballete
wizard-stand-by-moments = Por momentos
wizard-stand-station-radius = Radio de estación
wizard-stand-hub-radius = Radio del buje

## The solver's targets

wizard-targets-drop-plane = No usar el plano { $plane }
wizard-targets-open = Objetivos…
wizard-targets-least-squares = Mínimos cuadrados
wizard-targets-min-max = Minimax
wizard-targets-one-speed = Solo { $rpm } rpm, como rotor rígido
wizard-targets-speeds = Equilibrar para
wizard-targets-all-speeds = Toda velocidad
wizard-targets-points = Puntos
wizard-targets-weighting = Ponderación
wizard-targets-weighting-name = Ponderación del punto { $point }
wizard-targets-cap = Límite, { $unit }
wizard-targets-cap-name = Límite del punto { $point }
wizard-targets-points-note = Un punto sin ponderación solo se supervisa. El límite de punto es la vibración máxima que puede quedar en ese punto.
wizard-targets-planes = Planos
wizard-targets-in-use = En uso
wizard-targets-in-use-name = Plano { $plane } en uso
wizard-targets-mass-limit = Límite de masa
wizard-targets-mass-limit-name = Límite de masa del plano { $plane }

## Advice for a trial run

wizard-advice-leave-on = El último peso de prueba redujo la vibración un { $percent } %. Conviene dejarlo puesto: elija «{ $choice }» abajo.
wizard-advice-use-weight = Usar { $mass } a { $angle }
wizard-advice-from-saved = Según los coeficientes guardados, este peso reduce la vibración.
wizard-advice-from-other-end = La masa se basa en la última lanzada de prueba. Este peso reduce la vibración si ambos lados del rotor responden de forma parecida.
wizard-advice-size-only = La masa se basa en la última lanzada de prueba.
wizard-advice-weight = { $mass } a { $angle }
wizard-advice-two-answers = Por ahora hay dos correcciones posibles: { $one }, o bien { $other }. Esta lanzada de prueba mostrará cuál es la correcta.

## The fields of a weight

wizard-weight-mass-name = { $name }: masa
wizard-weight-angle-name = { $name }: ángulo
wizard-weight-hole-depth = Profundidad
wizard-weight-depth-name = { $name }: profundidad
wizard-weight-action-name = { $name }: acción
wizard-weight-place-name = { $name }: posición
wizard-weight-whole-set = Todo el juego
wizard-weight-set-name = Juego
wizard-weight-further-name = Plano { $plane }, peso { $number }
wizard-weight-add-in-plane = Añadir un peso en el plano { $plane }
wizard-weight-add = Añadir un peso
