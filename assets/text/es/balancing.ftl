## Why a job cannot be solved

solve-no-initial-run = No hay lanzada inicial. Mida el rotor tal como está, sin añadir ningún peso.
solve-no-trial = El plano { $plane } no tiene lanzada de prueba. Coloque un peso de prueba en este plano y tome una lectura.
solve-no-trial-weight = «{ $run }» no tiene peso de prueba. Introduzca la masa y el ángulo del peso colocado.
solve-trial-changed-nothing = «{ $run }» no ha cambiado ninguna lectura. Compruebe que se colocó el peso de prueba, o use un peso de prueba mayor.
solve-too-few-sensors = { $planes } planos necesitan al menos { $planes } sensores o puntos de medida, pero el trabajo usa { $sensors }.
solve-trials-dependent = Estos pesos de prueba no permiten separar los planos. Haga una lanzada de prueba con peso en un solo plano.
solve-planes-identical = Los planos tienen exactamente el mismo efecto en las lecturas, por lo que no se puede calcular una corrección. Use planos más alejados entre sí, un sensor en cada apoyo o menos planos.
solve-out-of-range = Los valores son demasiado grandes o demasiado pequeños para el cálculo. Compruebe sus unidades.
solve-no-plane = No hay ningún plano en uso. Use al menos un plano.
solve-sets-missing = El trabajo necesita { $sets } lanzadas de prueba con distintos juegos de pesos.
solve-too-few-angles = Sin fase, el plano { $plane } necesita lanzadas de prueba en tres ángulos bien separados, como 0°, 120° y 240°.
solve-trials-mixed = Sin fase, cada lanzada de prueba debe tener peso en un solo plano. «{ $run }» tiene pesos en más planos.
solve-two-answers = Dos correcciones muy distintas concuerdan con las lanzadas de prueba del plano { $plane }. Añada una lanzada de prueba en el lado opuesto, o use un peso de prueba mayor.
solve-initial-weight-without-phase = Sin fase, la lanzada inicial no debe tener ningún peso. Introduzca solo los pesos añadidos después de la lanzada inicial.
solve-pending = Calculando…
solve-caps-unmet = { $count ->
    [one] Ninguna corrección cumple el límite del punto { $points }.
   *[other] Ninguna corrección cumple los límites de los puntos { $points }.
}
solve-caps-held-back = { $count ->
    [one] La corrección está restringida por el límite de masa del plano { $planes }.
   *[other] La corrección está restringida por los límites de masa de los planos { $planes }.
}
solve-caps-best = La mejor corrección deja { $times } veces la vibración admisible. Aumente un límite de punto o un límite de masa.

## The runs that the coefficients come from

fit-runs-used = Los coeficientes proceden de: { $runs }.
fit-saved-used = También se usan los coeficientes guardados.
fit-runs-left-out = Lanzadas no usadas, por dudosas: { $runs }.

## Doubts about an angle calibration

tach-offset-planes-disagree = Los desfases de los planos difieren en { $degrees }°, pero un tacómetro movido da el mismo desfase en cada plano. Compruebe las posiciones de los pesos, o haga nuevas lanzadas de prueba.
tach-offset-effect-differs = El efecto del peso difiere un { $percent } % de lo que predicen los coeficientes. Un tacómetro movido no puede causarlo. Compruebe la masa, la velocidad y la ganancia, o haga nuevas lanzadas de prueba.

## What a check run shows of each weight

weight-error-none-entered = No se ha introducido ningún peso para este plano, por lo que no se puede calcular el error.
weight-error-no-effect = Este peso apenas ha tenido efecto. Compruebe que está colocado y que está en este plano.
weight-error-as-entered = El efecto medido coincide con el peso introducido, dentro de la incertidumbre de las lecturas.
weight-error-uncertain = El efecto en este plano es muy incierto. Este diagrama por sí solo no muestra si el peso es correcto.
weight-error-clockwise = El efecto medido está a { $degrees }° del ángulo introducido, en sentido horario.
weight-error-anticlockwise = El efecto medido está a { $degrees }° del ángulo introducido, en sentido antihorario.
weight-error-too-small = El efecto es un { $percent } % menor de lo debido.
weight-error-too-large = El efecto es un { $percent } % mayor de lo debido.
weight-error-right-size = La magnitud del efecto es correcta.
reduction-grew = La vibración se ha multiplicado por { $times }.
reduction-ratio = La vibración se ha reducido en la relación { $ratio }:1.
reduction-poor = Menos de 5:1 indica un problema.
reduction-short = Es algo menos que el 10:1 habitual.
reduction-usual = Lo habitual con una corrección es 10:1.
reduction-high = Es mucho mejor que el 10:1 habitual.
reduction-complete = Las lecturas no muestran vibración residual.
trim-ignores-caps = El afino no tiene en cuenta los límites de punto. { $reason }
trim-ignores-mass-limits = No hay afino posible dentro de los límites de masa, por lo que este afino no los tiene en cuenta.

reduction-expected = Reducción prevista de la vibración: de { $low }:1 a { $high }:1.

## The diagnosis of a check run

cause-ruled-out = Las lanzadas descartan esta causa.
cause-mirrored-or-sense = Los pesos han actuado en ángulos reflejados. O bien solo estos pesos se contaron en el sentido equivocado, o bien hay un ajuste erróneo: el sentido de giro, el sentido de conteo o el retraso o adelanto de fase. Las lecturas no permiten saber cuál.
cause-uncertain = Las lecturas no permiten distinguir con claridad «{ $first }» de «{ $second }».
cause-one-sensor = Con un solo sensor, cualquier lectura puede parecer un peso erróneo, por lo que la causa puede ser la propia máquina.

## Mistakes that spoil a check run

mistake-none = La lanzada de control concuerda con los pesos introducidos, dentro de la variación normal de una máquina así. Un afino corrige el desequilibrio residual.
mistake-sense = Los ángulos de los pesos y las fases no siguen los sentidos introducidos. Hay un error en el sentido de giro, en el sentido de conteo o en el retraso o adelanto de fase. Corrija los datos y calcule de nuevo.
mistake-speed = No todas las lanzadas se hicieron a la misma velocidad, por lo que sus lecturas no son comparables. Repita las que difieren, a la velocidad de la lanzada inicial.
mistake-unknown = Ningún error explica por sí solo las lecturas. Compruebe si hay holguras, roces, resonancia, calentamiento o un sensor movido. Repita una lanzada para comprobar la repetibilidad.
cause-none = Ningún error
cause-angle-offset = Ángulo erróneo
cause-amount-error = Magnitud errónea
cause-mirrored-angle = Sentido de conteo erróneo
cause-trial-left-on = Peso de prueba sin retirar
cause-add-remove-swapped = Añadir y eliminar confundidos
cause-planes-swapped = Planos intercambiados
cause-speed-changed = Velocidad distinta
cause-unexplained = Otra causa
mistake-mirrored = El peso ha actuado como si su ángulo se hubiera contado en el sentido equivocado desde la marca de cero.
mistake-mirrored-advice = Mueva el peso al ángulo correcto.
mistake-reversed = El peso ha actuado en el lado opuesto del rotor.
mistake-reversed-advice = Se añadió masa donde había que eliminarla, o al revés.
mistake-swapped = Los pesos de los planos { $first } y { $second } parecen estar intercambiados. Mueva cada peso a su plano correcto.
mistake-angle-short = El peso ha actuado en un ángulo { $degrees }° menor que el introducido.
mistake-angle-past = El peso ha actuado en un ángulo { $degrees }° mayor que el introducido.
mistake-angle-advice-tach = El tacómetro puede haberse movido desde que se guardaron los coeficientes. Calibre el ángulo.
mistake-angle-advice-mark = La marca de cero puede haberse movido después de las lanzadas de prueba. Mueva los pesos o realice un afino.
mistake-angle-advice-weight = Devuelva el peso a su posición correcta o realice un afino.
mistake-weight-missing = El peso no ha tenido efecto, como si no estuviera colocado.
mistake-too-light = El peso ha actuado como si fuera un { $percent } % más ligero de lo debido.
mistake-too-heavy = El peso ha actuado como si fuera un { $percent } % más pesado de lo debido.
mistake-amount-advice = Compruebe la masa y el radio de este peso y del peso de prueba, o realice un afino.
mistake-left-on-throughout = { $count ->
    [one] Parece que el peso de { $trials } seguía en el rotor en todas las lanzadas posteriores. Corrija los datos y calcule de nuevo.
   *[other] Parece que los pesos de { $trials } seguían en el rotor en todas las lanzadas posteriores. Corrija los datos y calcule de nuevo.
}
mistake-left-on-in-trials = { $count ->
    [one] Parece que el peso de { $trials } seguía en el rotor en las lanzadas de prueba posteriores. Corrija los datos y calcule de nuevo.
   *[other] Parece que los pesos de { $trials } seguían en el rotor en las lanzadas de prueba posteriores. Corrija los datos y calcule de nuevo.
}
mistake-left-on-in-check = { $count ->
    [one] Parece que el peso de { $trials } seguía en el rotor en la lanzada de control. Retire el peso o corrija los datos.
   *[other] Parece que los pesos de { $trials } seguían en el rotor en la lanzada de control. Retire los pesos o corrija los datos.
}
mistake-in-every-plane = En todos los planos: { $finding }
mistake-in-plane = En el plano { $plane }: { $finding }

## The solver's warnings

warning-weak-trial = «{ $run }» solo ha cambiado las lecturas un { $percent } %, por lo que la corrección puede ser muy inexacta. Repita la lanzada con unas { $times } veces la masa de prueba, si es seguro para el rotor.
warning-weak-trials-in-plane = El peso de prueba del plano { $plane } solo ha cambiado las lecturas un { $percent } %, por lo que la corrección puede ser muy inexacta. Repita con unas { $times } veces la masa de prueba, si es seguro para el rotor.
warning-trial-in-scatter = «{ $run }» ha cambiado las lecturas poco más que su dispersión. Repita la lanzada con unas tres veces la masa de prueba, si es seguro para el rotor.
warning-speed-differs = «{ $run }» se hizo a { $rpm } rpm, pero la lanzada inicial, a { $initial_rpm } rpm. Las lecturas cambian con la velocidad. Repita la lanzada a { $initial_rpm } rpm.
warning-planes-dependent = La separación de planos es deficiente entre los planos { $planes }. Sus pesos son más exactos en conjunto que por separado, así que colóquelos todos. Para un mejor resultado, use planos más alejados entre sí, un sensor en cada apoyo o menos planos.
warning-runs-contradict = «{ $first_run }» y «{ $second_run }» se contradicen: pesos parecidos han dado lecturas distintas. Compruebe los datos de ambas lanzadas y repita una. Hasta entonces, no confíe en la corrección.
warning-other-sense-fits = Las lanzadas concuerdan mucho mejor si los ángulos de los pesos se cuentan en el sentido opuesto: la discrepancia es del { $other_percent } % en vez del { $stated_percent } %. Compruebe los sentidos y el retraso o adelanto de fase antes de colocar ningún peso.
warning-got-worse = La vibración en { $point } ha aumentado de { $before } a { $after }, aunque en conjunto la vibración ha disminuido.
warning-below-repeatability = La vibración residual no es mayor que la variación de la máquina entre lanzadas, por lo que otro afino no ayudará. Termine aquí, o busque la causa de la mala repetibilidad.
warning-circles-miss = Los círculos del plano { $plane } no se cortan en un punto: el hueco es el { $percent } % del efecto del peso de prueba. Compruebe los ángulos, la masa y la velocidad, y repita las lanzadas de prueba.
warning-mass-limited = { $count ->
    [one] El límite de masa restringe el peso de corrección del plano { $planes }, por lo que queda más vibración que sin el límite.
   *[other] El límite de masa restringe el peso de corrección de los planos { $planes }, por lo que queda más vibración que sin el límite.
}
warning-vibration-remains = La mejor corrección en estos planos deja el { $percent } % de la vibración. Esta parte necesita otro plano, o no se debe a un desequilibrio.

## Warnings about a job

warning-setup-changed = «{ $run }» y la lanzada inicial se midieron con configuraciones distintas, por lo que pueden no ser comparables. Cambio: { $change }. Restablezca la primera configuración y repita la lanzada, o repita todas las lanzadas.
warning-mixed-instruments = «{ $run }» y la lanzada inicial se tomaron de distinta forma: una se tecleó y la otra se midió. Los instrumentos difieren en unidad y fase. Tome todas las lanzadas de la misma forma.
warning-off-plan = La lanzada inicial se hizo a { $rpm } rpm, pero el trabajo está previsto a { $planned_rpm } rpm. Repita la lanzada a la velocidad prevista, o cambie la velocidad en «Método».
warning-on-critical = { $rpm } rpm está cerca de la velocidad crítica de { $critical_rpm } rpm. Ahí, un pequeño cambio de velocidad cambia mucho las lecturas. Equilibre más lejos de la velocidad crítica.
warning-fast-roll = El giro lento fue demasiado rápido, por lo que contiene vibración además del salto. Repítalo por debajo de un cuarto de la velocidad de equilibrado.
warning-not-unbalance = { $headline }. El equilibrado no corregirá este fallo. { $evidence }
warning-propeller-danger = Una vibración de { $level } in/s es peligrosa. Pare. Desmonte la hélice y equilíbrela antes estáticamente.
warning-of-saved-job = Los coeficientes guardados son dudosos, por lo que es más seguro hacer nuevas lanzadas de prueba. Su trabajo tenía este aviso: { $warning }
warning-coefficients-differ = Los coeficientes guardados se midieron en otras condiciones, por lo que pueden no ser válidos. Cambio: { $change }. Deshaga el cambio o haga nuevas lanzadas de prueba.
warning-offset-not-stored = La calibración ha hallado un desfase del tacómetro de { $degrees }°, que aún no está guardado. Guarde el desfase en el paso de calibración, o borre esa lanzada.

## What has changed between two runs or jobs. Each follows "Changed:"

changed-virtual-rotor = clase de rotor (uno real y otro virtual)
changed-device = dispositivo
changed-channel = canal
changed-tach-edge = flanco del tacómetro
changed-tach-pulses = número de pulsos del tacómetro
changed-calibration = calibración

changed-speed = velocidad (antes { $old_rpm } rpm, ahora { $new_rpm } rpm)
changed-rotor-mass = masa del rotor (era el { $percent } % de la masa de este rotor)
changed-geometry = geometría del rotor
changed-rotation = sentido de giro
changed-sensor-place = posición de un sensor
changed-typed-unit = unidad de las lecturas tecleadas
changed-instrument = instrumento

## Signs that a run does not compare with the earlier runs

doubt-quieter = La vibración ajena a la 1x es al menos { $decibels } dB menor que en las lanzadas anteriores.
doubt-louder = La vibración ajena a la 1x es { $decibels } dB mayor que en las lanzadas anteriores.
doubt-harmonics-changed = Los armónicos han cambiado de una forma que un peso no puede causar.
doubt-channels-swapped = Estas dos señales parecen intercambiadas respecto a las lanzadas anteriores.
doubt-nothing-locked = Ninguna parte de la señal es síncrona con el eje, y el resto de la señal también ha cambiado.
doubt-new-line = El espectro tiene una línea nueva, por encima o por debajo de la 1x.
doubt-weak-effect = Los pesos solo han tenido el { $percent } % del efecto previsto, por lo que el desequilibrio residual puede ser mayor que el indicado.
doubt-one-signal = Estas entradas tienen la misma señal.
doubt-same-recording = La señal es idéntica a la de una lanzada anterior.
doubt-no-rotor-signal = Ninguna lanzada muestra 1x en este punto de medida, ni siquiera una lanzada de prueba.
doubt-tach-changed = La señal del tacómetro tiene otra forma que en las lanzadas anteriores.
doubt-tach-on-mains = La señal del tacómetro es una onda a la frecuencia de red.
doubt-not-locked = Cerca de la 1x hay una vibración nueva que no es síncrona con el tacómetro. No se incluye en la lectura.
doubt-speed-not-typed = No se ha tecleado la velocidad, y las lanzadas anteriores se hicieron a { $usual_rpm } rpm.
doubt-slower = El rotor giró a { $rpm } rpm. A { $usual_rpm } rpm, la velocidad de las lanzadas anteriores, el resultado puede superar el límite.
doubt-advice-quieter = ¿Está el sensor conectado y fijado a su apoyo, y sigue igual la ganancia?
doubt-advice-louder = ¿Está el sensor conectado y bien sujeto, y sigue igual la ganancia?
doubt-advice-harmonics-changed = ¿Se ha movido un sensor, el tacómetro o su marca?
doubt-advice-channels-swapped = ¿Está el cable de cada sensor en la entrada correcta?
doubt-advice-one-signal = Compruebe que cada sensor tiene su propia entrada y que el dispositivo no está en modo mono.
doubt-advice-tach-changed = ¿Detecta el tacómetro la marca de este rotor, y no el zumbido de red, una lámpara u otro eje?
doubt-advice-not-locked = ¿Detecta el tacómetro este rotor, y no una máquina cercana o una transmisión que patina?
doubt-advice-same-recording = Cada lanzada necesita su propia grabación.
doubt-advice-new-line = ¿Giró el rotor a la misma velocidad que antes?
doubt-advice-weak-effect = ¿Se introdujeron correctamente la masa y el radio de cada peso de prueba?
doubt-advice-speed-not-typed = Teclee la velocidad en la tabla de lanzadas del asistente, o confirme que fue la misma.
doubt-advice-slower = Repita la lanzada a la velocidad de las anteriores.
confirmation-sensors = No había ningún sensor suelto ni cambió ninguna ganancia
confirmation-tach = El tacómetro detectó la marca de este rotor
confirmation-speed = El rotor giró a la misma velocidad
confirmation-trial-weights = Los pesos de prueba eran los introducidos
confirmation-rotor-kind = Este rotor es del mismo tipo
confirmed-setup-changed = «{ $run }» y la lanzada inicial se midieron con configuraciones distintas. Cambio: { $change }.
confirmed-coefficients-differ = Los coeficientes guardados se midieron en otras condiciones. Cambio: { $change }.
confirmed-by-operator = El operario ha confirmado: «{ $statement }».

## Ways of solving

objective-least-squares = Mínimos cuadrados
objective-weighted = Ponderado
objective-min-max = Minimax

## What a column of a recording is used for

column-role-time = Tiempo
column-role-countdown = Cuenta atrás
column-role-counter = Contador
column-role-channel = Canal
column-role-tach = Taco
column-role-speed = Velocidad
column-role-ignored = Ignorada

## Vibration before and after

findings-slow-roll-subtracted = Aquí se ha restado el salto a giro lento. La tabla de lanzadas muestra las lecturas originales.
findings-mandrel-subtracted = Aquí se ha restado el efecto del mandril. La tabla de lanzadas muestra las lecturas originales.
findings-vibration-change = Vibración { $change }

## The table of influence coefficients

influence-phases-lag = La fase se da como retraso.
influence-phases-lead = La fase se da como adelanto.
influence-legend = El cambio de la vibración 1x al añadir 1 { $mass_unit } a 0°, en el radio del plano.
findings-measuring-point = Punto de medida
findings-plane = Plano { $plane }
influence-unit = Unidad
influence-coefficient = { $amplitude } a { $phase }
influence-unit-per-mass = { $vibration_unit } por { $mass_unit }

## What each method has found

findings-unbalance-at = { $unbalance } a { $angle }
findings-mass-at = { $mass } a { $angle }
findings-series-checked = Control
findings-residuals-title = Vibración residual en cada punto
findings-peak-left = Residual máx.
findings-rms-left = Residual RMS
findings-circles-title = Lanzadas de prueba, plano { $plane }
findings-circles-effect = Efecto
findings-circles-title-misfit = Pruebas del plano { $plane }: discrepancia { $misfit }
findings-static-in-plane = El desequilibrio estático es de { $static_part } en el plano 3.
findings-static-at-centre = El desequilibrio estático es de { $static_part } en el centro de masas.
findings-couple = El desequilibrio de par es de { $unbalance } en el plano 1, e igual y opuesto en el plano { $last_plane }.
findings-static-arrow = Estático
findings-static-title = Estático: { $static_part }
findings-couple-title = De par: { $unbalance }
run-label-initial = Inicial
indexing-coupling = Acoplamiento
indexing-coupling-title = Acoplamiento y rotor
indexing-mandrel = Mandril
indexing-mandrel-title = Mandril y rotor
indexing-rotor = Rotor
indexing-seated = El rotor está montado a { $angle } de su primera posición en el acoplamiento.
indexing-coupling-share = La vibración que causa el acoplamiento es el { $percent } % de la que causa el rotor.
indexing-mandrel-share = La vibración que causa el mandril es el { $percent } % de la que causa el rotor.
indexing-heavy-in-plane = { $weight } en el plano { $plane }
indexing-heavy = El desequilibrio de este utillaje equivale a { $weights }.
indexing-subtracted = El efecto del mandril se resta de cada lectura, de modo que solo se corrige el rotor.
indexing-seat-is-best = El rotor ya está en su mejor posición de pernos.
indexing-seat-with-rotation = { $bolts ->
    [one] La mejor posición está { $bolts } perno más allá, a { $angle } a favor del giro.
   *[other] La mejor posición está { $bolts } pernos más allá, a { $angle } a favor del giro.
}
indexing-seat-against-rotation = { $bolts ->
    [one] La mejor posición está { $bolts } perno más allá, a { $angle } en contra del giro.
   *[other] La mejor posición está { $bolts } pernos más allá, a { $angle } en contra del giro.
}
indexing-seat-leaves = Esta posición deja el { $percent } % de la vibración inicial.
static-weight-on-hub = Buje: { $mass } a { $radius } de radio, a { $angle } de la pala 1
static-weight-on-blade = Pala { $blade }: { $mass } a { $radius } de radio
grade-chart-speed-axis = Vel. de servicio, rpm
grade-chart-eccentricity-axis = Excentricidad, µm
grade-chart-permissible = Admisible
grade-chart-reached = Residual

## What to expect of a correction

outlook-no-trim = El rotor debería quedar entonces en tolerancia.
outlook-perhaps-one-trim = Puede hacer falta un afino.
outlook-one-trim = Probablemente hará falta un afino.
outlook-several-trims = Puede hacer falta más de un afino.
error-basis = Las incertidumbres suponen que la máquina varía un { $percent } %.
error-basis-own-runs = Este valor se basa en parte en las lanzadas de este trabajo.
error-basis-earlier-jobs = Este valor se basa en parte en trabajos anteriores.
error-basis-balancing-machine = Es lo habitual en una equilibradora.
error-basis-sound = Es lo habitual en una máquina en buen estado, in situ.
error-basis-rough = Es lo habitual en una máquina en mal estado.

findings-residual-unbalance = Desequilibrio residual en el plano { $plane }: { $found } ± { $error }.

## How many planes the rotor needs

plane-advice-flexible = Un rotor flexible necesita un plano por cada velocidad crítica que atraviesa, y hasta dos planos más.
plane-advice-propeller = Una hélice se equilibra en un plano.
plane-advice-two-would-do = Un rotor rígido no necesita más de dos planos.
plane-advice-one-is-enough = Basta con equilibrar en un plano. La longitud del cuerpo es { $ratio } veces su diámetro.
plane-advice-one-would-do = Bastaría con equilibrar en un plano. La longitud del cuerpo es { $ratio } veces su diámetro.
plane-advice-two-needed = Se recomienda equilibrar en dos planos. La longitud del cuerpo es { $ratio } veces su diámetro. A esta velocidad, un plano solo basta por debajo de { $limit }. Si el dibujo no coincide con su rotor, arrastre sus esquinas.
plane-advice-two-as-advised = Equilibrado en dos planos, como se recomienda para esta longitud y velocidad.

## The centrifugal force of a trial weight

trial-force-heaviest = A { $radius } de radio y { $rpm } rpm, la fuerza centrífuga del peso mayor es de { $force }.
trial-force-single = A { $radius } de radio y { $rpm } rpm, la fuerza centrífuga es de { $force }.
trial-force-of-rotor-weight = Esta fuerza es el { $percent } % del peso propio del rotor.
trial-force-too-large = Lo habitual es del 5 al 10 %. Asegúrese de que la fijación y los apoyos son lo bastante resistentes.

## Whether weights will help

health-critical-speed = La rampa de velocidad muestra una velocidad crítica a { $rpm } rpm.
health-phase-drifted = La fase ha derivado a velocidad estable. El calentamiento también puede causarlo. Haga una rampa de velocidad para ver si hay una resonancia.
health-weights-cure = El equilibrado debería corregir esta vibración
health-weights-help = El equilibrado ayudará, pero puede haber otro fallo
health-weights-fail = El equilibrado no corregirá por sí solo esta vibración
health-with-zone = El nivel global en { $point } es de { $overall }: { $zone }, { $meaning }. La 1x es el { $percent } % de este nivel, por lo que el equilibrado puede llegar, en el mejor caso, a { $best }: { $best_zone }.
health-without-zone = En { $point }, la 1x es el { $percent } % del nivel global, por lo que tras el equilibrado quedará al menos el { $best_percent } %.

no-zone-not-calibrated = Calibre el sensor para obtener una zona ISO.
no-zone-force = Las zonas ISO se aplican a la vibración, no a la fuerza, por lo que no se indica zona.
no-zone-shaft-probe = Estas zonas ISO se aplican a la vibración de la carcasa, por lo que no se indica zona para una sonda de desplazamiento.
no-zone-propeller = Las hélices tienen sus propios grados, por lo que no se indica zona ISO.

## Faults that an exercise hides. Each has a name, what the user does to look for it, what the user finds if it is there and if it is absent, and its sign in a job

injected-tach-moved = Tacómetro movido desde que se guardaron los coeficientes
injected-tach-moved-visit = Revisar el soporte del tacómetro
injected-tach-moved-found = El tacómetro se ha movido. Calibre el ángulo o haga nuevas lanzadas de prueba.
injected-tach-moved-absent = El tacómetro no se ha movido.
injected-tach-moved-sign = El mismo error de ángulo en todos los planos.
injected-counting = Ángulos contados en el sentido equivocado
injected-counting-visit = Observar cómo cuenta el montador
injected-counting-found = El montador cuenta los ángulos en sentido opuesto al definido en «Rotor».
injected-counting-absent = El montador cuenta los ángulos en el sentido definido.
injected-counting-sign = Cada peso actúa en su ángulo reflejado.
injected-trial-left = Un peso de prueba olvidado
injected-trial-left-visit = Buscar pesos olvidados
injected-trial-left-found = El último peso de prueba seguía en el rotor. Ya se ha retirado. Repita la lanzada.
injected-trial-left-absent = El rotor solo lleva los pesos introducidos.
injected-trial-left-sign = La lanzada de control solo muestra el efecto de ese peso de prueba.
injected-speed-drift = Vel. inestable
injected-speed-drift-visit = Revisar accionamiento
injected-speed-drift-found = La regulación de velocidad era inestable. Ahora la velocidad es estable. Repita las lanzadas hechas a otra velocidad.
injected-speed-drift-absent = El accionamiento mantiene una velocidad estable.
injected-speed-drift-sign = La velocidad varía, y difiere de una lanzada a otra.
injected-resonance = Giro cerca de la resonancia
injected-resonance-visit = Golpear los pedestales
injected-resonance-found = Los pedestales resuenan a la velocidad de equilibrado. Reduzca la velocidad de equilibrado en un tercio y empiece de nuevo.
injected-resonance-absent = La resonancia de los pedestales está lejos de la velocidad de equilibrado.
injected-resonance-sign = Un pequeño cambio de velocidad cambia mucho la fase.
injected-looseness = Holgura
injected-looseness-visit = Apretar las patas de la máquina
injected-looseness-found = Había dos pernos flojos. Ya están apretados. Empiece de nuevo las lanzadas.
injected-looseness-absent = Los pernos estaban apretados.
injected-looseness-sign = Medios órdenes, muchos armónicos y mala repetibilidad.
injected-misalignment = Desalineación
injected-misalignment-visit = Alinear el acoplamiento
injected-misalignment-found = El acoplamiento estaba muy desalineado. Ya está alineado. Empiece de nuevo las lanzadas.
injected-misalignment-absent = El acoplamiento ya estaba alineado.
injected-misalignment-sign = 2x y 3x altas, y algo de 1x que no es desequilibrio.
injected-nearby-machine = Batido de una máquina cercana
injected-nearby-machine-visit = Parar las máquinas cercanas
injected-nearby-machine-found = Una máquina giraba casi a la misma velocidad. Ya está parada.
injected-nearby-machine-absent = No había ninguna máquina cercana en marcha.
injected-nearby-machine-sign = La 1x sube y baja lentamente.
injected-glints = Reflejos en el tacómetro
injected-glints-visit = Tapar los brillos del eje
injected-glints-found = Un arañazo brillante causaba pulsos de más en el tacómetro. Ya está tapado.
injected-glints-absent = Solo refleja la marca.
injected-glints-sign = Pulsos de más en la señal del tacómetro.
injected-clipping = Entrada saturada
injected-clipping-visit = Revisar ganancia de entrada
injected-clipping-found = La ganancia era muy excesiva. Ya se ha reducido. Empiece de nuevo las lanzadas.
injected-clipping-absent = La ganancia es correcta.
injected-clipping-sign = Picos aplanados en la forma de onda, y el aviso CLIP.

## Why a correction, a trim or a verdict is not given

withheld-no-limit = No se ha introducido ningún límite, por lo que el resultado no es ni apto ni no apto.
withheld-not-entered = Sin introducir en «Rotor»: { $fields }.
withheld-no-rotor = Una tabla no tiene datos del rotor, por lo que no hay tolerancia.
withheld-not-checked = Ninguna lanzada de control ha medido el rotor en su estado actual.
withheld-needs-vibration-limit = El desequilibrio residual admisible solo se aplica a un rotor rígido a una velocidad. Defina un límite de vibración en «Rotor».
withheld-needs-every-plane = Para hallar el desequilibrio residual en ambos lados, cada plano necesita una lanzada de prueba y un sensor. Añádalos, o defina un límite de vibración en «Rotor».
withheld-limit-unit = La lectura de { $place } no se puede convertir a { $unit }, la unidad del límite. Calibre el sensor, introduzca la unidad y la velocidad de las lecturas tecleadas, o defina otro límite.
withheld-needs-another-plane = Estos planos no necesitan más corrección, pero queda más vibración de la que admite la tolerancia. Esta vibración necesita otro plano, o no se debe a un desequilibrio.

withheld-no-slow-roll = No se ha medido el giro lento.
withheld-no-index-run = No se ha medido la lanzada indexada.
withheld-cap-unit = Las lecturas de { $point } no se pueden convertir a la unidad de su límite de punto. Introduzca de nuevo el límite de punto.

## The verdict

outcome-in-tolerance = En tolerancia
outcome-out-of-tolerance = Fuera de tolerancia
outcome-too-close = Demasiado cerca del límite
outcome-no-limit = Límite sin fijar
outcome-withheld = Sin dictamen
outcome-too-close-remark = El límite queda dentro de la incertidumbre del resultado. Realice un afino o mida con más precisión.
outcome-residual-unbalance = desequilibrio residual { $found } ± { $error } { $unit }, admisible { $allowed } { $unit }
outcome-residual-vibration = vibración residual { $found } ± { $error } { $unit }, admisible { $allowed } { $unit }
outcome-no-tolerance = Tolerancia sin introducir
outcome-vibration-rule = { $rule }: 1x hasta { $limit } { $unit }

## Machines for which a vibration limit is offered. Each follows the limit and a colon

usual-limit-small-new = máquina pequeña, nueva
usual-limit-rigid-new = de 15 a 300 kW, base rígida, nueva
usual-limit-small-in-service = máquina pequeña, en servicio
usual-limit-flexible-new = de 15 a 300 kW, base flexible, nueva
usual-limit-rigid-in-service = de 15 a 300 kW, base rígida, en servicio
usual-limit-flexible-in-service = de 15 a 300 kW, base flexible, en servicio

## Why a method cannot be used

method-error-needs-tach = La máquina de apoyos rígidos, los juegos de pesos de prueba, el giro lento y el indexado necesitan la fase y, por tanto, un tacómetro.
method-error-needs-rigid-rotor = Una máquina de apoyos rígidos necesita un rotor rígido: uno o dos planos a una velocidad, sin juegos de pesos de prueba.
method-error-sensor-off-bearing = En una máquina de apoyos rígidos, cada sensor debe estar en un apoyo.
method-error-static-plane-with-sets = No se puede usar un plano estático con juegos de pesos de prueba.
method-error-static-plane-misfit = Un plano estático necesita un rotor rígido a una velocidad, con los otros dos planos en posiciones distintas.
method-error-pairs-need-two-planes = Las parejas de pesos de prueba necesitan dos planos.
method-error-modes-alike = Estos planos no permiten separar estos modos. Debe haber tantos planos como modos, y las formas modales deben diferir en los planos.
method-error-slow-roll-needs-probes = El giro lento solo se puede restar con sondas que midan el desplazamiento del eje.
method-error-index-turn-too-small = En la lanzada indexada, el rotor se giró demasiado poco para separar su desequilibrio del que tiene el utillaje. Gire el rotor al menos 40°. Lo mejor es 180°.
method-error-initial-weight = Una lanzada inicial con peso solo es posible con un único peso de prueba en cada plano. Introduzca solo los pesos añadidos después de la lanzada inicial.

## The methods

method-name-four-run = Método de cuatro lanzadas, sin fase
method-name-seven-run = Método de siete lanzadas, sin fase
method-name-ten-run = Método de diez lanzadas, sin fase
method-name-many-run = Método de varias lanzadas, sin fase

method-name-pairs = Parejas de pesos de prueba, estática y de par
method-name-modal = Juegos modales de pesos de prueba

method-name-propeller = Equilibrado estático y después un peso de prueba
method-name-trial-weights = Pesos de prueba
method-name-saved-coefficients = Coeficientes de influencia guardados
method-at-one-speed = { $planes ->
    [one] { $method }; un plano a una velocidad
    [2] { $method }; dos planos a una velocidad
   *[other] { $method }; { $planes } planos a una velocidad
}
method-at-speeds = { $planes ->
    [one] { $method }; un plano a { $speeds } velocidades
   *[other] { $method }; { $planes } planos a { $speeds } velocidades
}

method-trial-heading = Peso de prueba en el plano { $plane }

method-name-hard-bearing = Máquina de apoyos rígidos, calibrada una vez
hard-bearing-trial-heading = Peso de calibración en el plano { $plane }
hard-bearing-calibration-run = Calibración
hard-bearing-no-calibration = Los pesos de calibración deben cargar ambos apoyos y cambiar ambas lecturas.
hard-bearing-misfit = Las lecturas de los pedestales difieren un { $percent } % de la ley de la palanca. Compruebe las cotas, los pesos y las posiciones de los sensores. Si son correctos, la máquina no es de apoyos rígidos a esta velocidad: use pesos de prueba.

## The names of a job and its runs

profile-unnamed = Rotor sin nombre
run-name-initial = Lanzada inicial
run-name-initial-repeat = Lanzada inicial { $number }
run-name-trial = Prueba { $number }
run-name-check = Control { $number }
run-name-calibration = Calibración { $number }
run-name-slow-roll = Giro lento
run-name-index = Indexado
run-kind-initial = inicial
run-kind-trial = prueba
run-kind-check = control
run-kind-calibration = calibración
run-kind-slow-roll = giro lento
run-kind-index = indexado

run-label-initial-repeat = Inicial { $number }
run-label-index = Indexado

## Sensors and measuring points

sensor-place-on-a = En el apoyo A
sensor-place-on-b = En el apoyo B
sensor-place-beyond-a = Fuera del lado A
sensor-place-beyond-b = Fuera del lado B
sensor-place-elsewhere = En otro lugar
sensor-direction-horizontal = Horizontal
sensor-direction-vertical = Vertical
sensor-direction-axial = Axial
point-name-horizontal = { $place }, horizontal
point-name-vertical = { $place }, vertical
point-name-axial = { $place }, axial
point-name-bearing = Apoyo { $letter }
point-name-sensor = Sensor { $number }

point-name-at-speed = { $sensor } a { $rpm }

## Where the signals come from

source-name-virtual = Rotor virtual
source-name-typed = Lecturas tecleadas
source-name-recordings = Una grabación por lanzada
source-name-sound-card = Tarjeta de sonido: { $name }
source-name-serial = Placa serie: { $port }
source-name-replay = Reproducción: { $file }

## Statements that the user clicks, to correct what was entered

record-fix-phase-sense = Mi instrumento usa el convenio de fase opuesto (retraso o adelanto)
record-fix-counting-clockwise = He contado todos los ángulos en sentido horario, visto desde el lado A
record-fix-counting-anticlockwise = He contado todos los ángulos en sentido antihorario, visto desde el lado A
record-fix-rotation-clockwise = El rotor gira en sentido horario, visto desde el lado A
record-fix-rotation-anticlockwise = El rotor gira en sentido antihorario, visto desde el lado A
record-fix-tach-moved = El tacómetro se ha movido { $degrees }°
record-fix-left-on-throughout = { $count ->
    [one] El peso de { $trials } seguía puesto en las lanzadas de prueba posteriores y en la de control
   *[other] Los pesos de { $trials } seguían puestos en las lanzadas de prueba posteriores y en la de control
}
record-fix-left-on-in-trials = { $count ->
    [one] El peso de { $trials } seguía puesto en las lanzadas de prueba posteriores
   *[other] Los pesos de { $trials } seguían puestos en las lanzadas de prueba posteriores
}
record-fix-left-on-in-check = { $count ->
    [one] El peso de { $trials } seguía puesto en la lanzada de control
   *[other] Los pesos de { $trials } seguían puestos en la lanzada de control
}
record-fix-mirrored = He contado solo estos pesos en el sentido opuesto
record-fix-swapped = Los pesos están intercambiados entre los planos
record-fix-turned = Los pesos están en otro ángulo
record-fix-missing = Falta un peso
record-fix-reversed = Se confundieron añadir y eliminar

## The tools, with a job's results

job-study-no-readings = Aún no hay lecturas.
job-study-jobs-left-out = Trabajos excluidos por estar sin terminar, no tener fase o ser de otra clase: { $count }.

## Why a table's runs do not fit a profile

table-misfit-too-large = Un perfil puede tener hasta { $most } lanzadas, y esta tabla tiene más. El comando «heavyspot solve» puede calcular la tabla directamente.
table-misfit-planes = El número de planos es { $table } en la tabla y { $profile } en el perfil.
table-misfit-points = El número de puntos de medida es { $table } en la tabla y { $profile } en el perfil.
table-misfit-has-phases = La tabla tiene fases, pero el perfil es de un trabajo sin tacómetro.
table-misfit-no-phases = La tabla no tiene fases, pero el perfil es de un trabajo con tacómetro.
table-misfit-mass-unit = Las masas de la tabla están en «{ $unit }». Indíquelas en g, mg, kg, oz o lb.
table-misfit-amplitude-units = Las amplitudes de la tabla están en unidades distintas. Indíquelas todas en la misma unidad.
table-misfit-radius-unit = Los radios del plano { $plane } no tienen unidad. Indique la unidad en el encabezado, como en «Radius (mm)».
table-misfit-radius-size = Los radios del plano { $plane } deben estar entre 0,1 mm y 100 m.

## Why a plane cannot take its correction

shortfall-needed = El plano { $plane } necesita { $unbalance } a { $position }.
shortfall-drill = Con estos agujeros quedan al menos { $left }. Permita más agujeros, o más anchos o profundos, o bien añada peso en lugar de taladrar.
shortfall-movable = Con los pesos móviles quedan al menos { $left }. Use pesos mayores, o coloque antes un peso fijo.
shortfall-kit = Con los pesos disponibles quedan al menos { $left }. Permita más pesos, o añada otros tamaños a los disponibles.
shortfall-places = Con las posiciones existentes quedan al menos { $left }. Permita más posiciones, aumente su límite de masa o use un radio mayor.

## What to fit, and where

fit-drill = { $count ->
    [one] Taladrar { $count } agujero de { $depth } de profundidad a { $angles }
   *[other] Taladrar { $count } agujeros de { $depth } de profundidad a { $angles }
}
fit-drill-axial = Axial, Ø { $diameter }, profundidad hasta la punta de la broca; elimina { $removed }.
fit-drill-radial = Radial, Ø { $diameter }, profundidad hasta la punta de la broca; elimina { $removed }.
fit-slide = Deslizar los pesos hasta { $angles }
fit-slide-each = Cada peso es de { $mass }.
fit-add-at-place = { $place }: añadir { $mass }
fit-remove-at-place = { $place }: eliminar { $mass }
fit-round-the-rim = A { $length } de la marca de cero, sobre la circunferencia.
fit-add-at-angle = Añadir { $mass } a { $angle }
fit-remove-at-angle = Eliminar { $mass } a { $angle }
fit-place-blade = pala { $number }
fit-place-hole = agujero { $number }
fit-place-in-plane = { $place } del plano { $plane }
fit-weight-at = { $mass } en { $place }
fit-unsplit-add = Como un solo peso: añadir { $mass } a { $angle }.
fit-unsplit-remove = Como un solo peso: eliminar { $mass } a { $angle }.
fit-at-trial-radius = En el radio del peso de prueba.
fit-radius = Radio { $radius }. Magnitud de la corrección: { $unbalance }.

## Putting misplaced weights right

refit-move-to = { $mass } a { $place }
refit-move-from-to = { $mass } de { $old_place } a { $new_place }
refit-take-off = Retire { $weights }
refit-move = Mueva { $moves }
refit-fit = Coloque { $weights }
refit-remove = Elimine { $weights }

remedy-record = Corregir los datos y reequilibrar
remedy-misplaced = Hay { $mass } en { $place }
remedy-left-on = Sigue habiendo { $mass } en { $place }
remedy-missing = Faltan { $mass } en { $place }

## Active balancing: a head on the rotor moves two masses while it runs

controller-stop-no-reading = No se ha recibido ninguna lectura. Compruebe la fuente y el tacómetro, y ponga el rotor en marcha.
controller-stop-background = El ruido ajeno a la 1x ha cambiado mucho. Compruebe el sensor, su cable y la ganancia de entrada.
controller-stop-unsteady = Las lecturas tienen demasiada dispersión para esta banda muerta. Compruebe el sensor y la velocidad, o amplíe la banda muerta.
controller-stop-speed = La velocidad es de { $rpm } rpm, pero el coeficiente de influencia se midió a { $learned_rpm } rpm. Vuelva a esa velocidad, o termine el equilibrado activo y empiece de nuevo.
controller-stop-no-effect = Los movimientos de prueba no han cambiado la 1x. Compruebe que las masas se mueven y que el sensor está cerca del cabezal de equilibrado.
controller-stop-not-as-predicted = Varios movimientos no han tenido el efecto previsto. Compruebe el sentido de conteo y si hay holguras o una resonancia.
controller-stop-by-user = Las masas se quedan donde están.
controller-reading = Midiendo
controller-learning = Movimientos de prueba
controller-trimming = Afinando
controller-in-band = Dentro de la banda muerta
controller-capacity-used-up = Capacidad agotada
controller-steps-too-coarse = Pasos excesivos
controller-stopped = Detenido
controller-capacity-advice = Las dos masas juntas no bastan. Limpie el rotor o equilíbrelo con pesos fijos.
controller-steps-advice = Ninguna posición de las masas es claramente mejor. Amplíe la banda muerta, o use masas más ligeras o pasos más pequeños.
