## The whole report

report-footer = Informe de equilibrado: { $rotor }
report-footer-with-serial = Informe de equilibrado, n.º { $serial }: { $rotor }
report-missing-glyphs = Algunos caracteres no están en las fuentes del informe y se imprimen como □.

report-picture-damaged = La imagen está dañada.
report-page-number = Página { $number } de { $count }

report-pdf-failed = No se ha podido crear el PDF.
report-pdf-failed-because = No se ha podido crear el PDF: { $error }

## The head of page one

report-title = Informe de equilibrado
report-customer = Cliente
report-site = Lugar
report-machine = Máquina
report-order = N.º de pedido
report-serial = N.º de serie
report-balancing-speed = Vel. de equilibrado
report-date = Fecha
report-operator = Operario

## Page one, and its parts where they are repeated in full

report-full-job = Datos completos del trabajo
report-full-verdict = Dictamen completo
report-full-vibration = Vibración en detalle
report-full-residuals = Desequilibrio residual en detalle
report-full-weights = Pesos en detalle
report-full-equipment = Medición y notas en detalle
report-shortened = Abreviado. Véase «{ $title }» en una página posterior.
report-weight-positions = Posición de pesos
report-technician-signature = Firma del técnico
report-customer-signature = Firma del cliente
report-basis = Creado con Heavyspot { $version }. Los valores residuales son de la última lanzada. El desequilibrio se calcula con coeficientes de influencia. El dictamen incluye la incertidumbre de las lecturas y la variación de la máquina.

## The verdict

report-practice = Práctica: estas lecturas proceden del rotor virtual, no de un rotor real.
report-grade-reached = { $rule }; medido, sumada la incertidumbre: { $grade }
report-warning-count = { $count ->
    [one] Este trabajo tiene { $count } aviso: véase la página 2.
   *[other] Este trabajo tiene { $count } avisos: véase la página 2.
}
report-see-condition = Puede haber otro fallo además del desequilibrio: véase «{ $title }».
report-no-warnings = Este trabajo no tiene avisos.
report-warnings = Avisos
report-further-reasons = Otros motivos: { $count }.
report-further-confirmations = Otras confirmaciones del operario: { $count }.
report-likeliest-cause = Causa más probable del resultado: { $finding }

## Vibration and residual unbalance

report-propeller-grade = Grado de la hélice con { $speed } in/s: vibración { $grade }.
report-before = Antes
report-after = Después
report-column-change = Cambio
report-vibration-compared = Vibración (1x) antes y después
report-figures-in-doubt = Estos valores son dudosos. Los motivos figuran bajo el dictamen.
report-column-point = Punto de medida
report-column-initial = Lanzada inicial
report-column-limit = Límite
report-column-unit = Unidad
report-vibration-as-found = Vibración inicial (1x)
report-column-place = Ubicación
report-column-residual = Deseq. residual
report-column-error = Incert. (95 %)
report-column-permissible = Admisible
report-column-share = % del admisible
report-residual-unbalance = Desequilibrio residual y desequilibrio residual admisible
report-worst-rows = La tabla muestra las { $shown } peores de { $count } filas.

## Weights

report-came-in-tolerance = El rotor ya estaba en tolerancia. No se ha colocado ningún peso.
report-static-balance = Equilibrado estático.
report-weights-fitted = Pesos de corrección colocados
report-no-weight = No se ha colocado ningún peso.
report-column-number = N.º
report-column-plane = Plano
report-column-action = Acción
report-column-angle = Ángulo
report-column-radius = Radio
report-column-unbalance = Desequilibrio
report-correction-calculated = Corrección: calculada, aún sin colocar ni comprobar
report-take-off-all-weights = Retire antes los pesos de todas las lanzadas, incluidos los de la lanzada inicial.
report-for-initial-state = Esta corrección es para el rotor tal como estaba en la lanzada inicial, sin peso de prueba.
report-no-correction = No se puede dar una corrección
report-first-lines = La lista muestra las { $shown } primeras de { $count } líneas.
report-first-rows = La tabla muestra las { $shown } primeras de { $count } filas.
report-correction-at-radius = Plano { $plane }: añadir { $mass } a { $angle } y { $radius } de radio. Incertidumbre { $error } (95 %).
report-correction = Plano { $plane }: añadir { $mass } a { $angle }. Incertidumbre { $error } (95 %).
report-plane = Plano { $number }

report-face-weight = Peso { $number }
report-face-two-weights = Pesos { $first } y { $second }
report-face-weight-range = Pesos { $first } a { $last }

## Equipment

report-method = Método
report-instrument = Instrumento
report-sensors = Sensores
report-notes = Notas
report-source-typed = Lecturas tecleadas
report-source-recordings = Lecturas de grabaciones
report-signal-acceleration = señal de aceleración
report-signal-velocity = señal de velocidad
report-signal-displacement = señal de desplazamiento
report-signal-force = señal de fuerza
report-signal-uncalibrated = sin calibrar

## The rotor

report-rotor = Rotor
report-from-bearing-a = a { $length } de A
report-service-speed = Vel. de servicio
report-rotor-mass = Masa
report-tolerance = Tolerancia
report-bearing-b = Apoyo B
report-centre-of-mass = Centro de masas
report-plane-radius = radio { $radius }
report-angles-with-rotation = Los ángulos se cuentan a favor del giro desde la marca de cero.
report-angles-against-rotation = Los ángulos se cuentan en contra del giro desde la marca de cero.
report-turns-cw-counts-cw = Visto desde el lado A, el rotor gira en sentido horario y los ángulos se cuentan en sentido horario desde la marca de cero.
report-turns-cw-counts-ccw = Visto desde el lado A, el rotor gira en sentido horario y los ángulos se cuentan en sentido antihorario desde la marca de cero.
report-turns-ccw-counts-cw = Visto desde el lado A, el rotor gira en sentido antihorario y los ángulos se cuentan en sentido horario desde la marca de cero.
report-turns-ccw-counts-ccw = Visto desde el lado A, el rotor gira en sentido antihorario y los ángulos se cuentan en sentido antihorario desde la marca de cero.

## Runs

report-reading = { $amplitude } a { $phase }
report-net-weight = Plano { $plane }: { $mass } a { $angle }
report-turned-by = Girado { $angle }
report-column-run = Lanzada
report-column-weights = Peso resultante por plano
report-runs = Lanzadas
report-runs-no-phases = Vibración 1x, tal como se midió. No se midió la fase.
report-runs-lags = Vibración 1x, tal como se midió. La fase se da como retraso.
report-runs-leads = Vibración 1x, tal como se midió. La fase se da como adelanto.
report-runs-asterisk = Un asterisco señala un valor tecleado o editado.
report-tach-offset = El desfase guardado del tacómetro era de { $degrees }°.
report-coefficients = Coeficientes de influencia
report-coefficients-saved = Los coeficientes se guardaron de un trabajo anterior.

## Condition, method and plots

report-condition = Estado antes del equilibrado
report-zones-of = Las zonas son las de { $class }.
report-run-up = Rampa de velocidad: { $sensor }
report-critical-speeds = Velocidades críticas: { $findings }
report-study-of-plane = { $title }, plano { $plane }
report-no-result = Sin resultado.
report-before-correction = Antes de la corrección.
report-slow-roll-subtracted = El salto a giro lento se ha restado de cada lectura.
report-by-min-max = La corrección se ha calculado por el método minimax.
report-by-least-squares = La corrección se ha calculado por el método de mínimos cuadrados.
report-plane-dropped = El plano { $plane } no se ha usado.
report-plane-limited = El plano { $plane } se ha limitado a { $mass }.
report-vectors = Vectores de vibración
report-vectors-legend = Los números son los de las lanzadas. Una flecha discontinua muestra el efecto de un peso de prueba.
report-spectra = Espectros

report-photographs = Fotografías
report-photograph = Fotografía { $number }
report-photograph-with-caption = Fotografía { $number }: { $caption }
