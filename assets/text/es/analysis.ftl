## Window functions of a spectrum

taper-hann = Hann
taper-flat-top = Flat top
taper-rectangular = Rectangular

## What was wrong with the signal of a reading

signal-issue-clipped = La señal está saturada, por lo que la lectura es errónea. Reduzca la ganancia de entrada y repita todas las lanzadas con la nueva ganancia.
signal-issue-dead = No hay señal. Compruebe el sensor, su cable y su alimentación.
signal-issue-gaps = { $count ->
    [one] Se han perdido muestras en { $count } lugar. Esas revoluciones se han omitido o rellenado. Si vuelve a ocurrir, cierre otros programas o reduzca la frecuencia de muestreo.
   *[other] Se han perdido muestras en { $count } lugares. Esas revoluciones se han omitido o rellenado. Si vuelve a ocurrir, cierre otros programas o reduzca la frecuencia de muestreo.
}
signal-issue-unsteady-speed = La velocidad ha variado un { $percent } % durante la lectura. Manténgala estable, e igual en todas las lanzadas.
signal-issue-drift = La 1x ha derivado durante la lectura. Deje que la máquina se caliente, mida durante más tiempo y compruebe si hay holguras, roces o una resonancia.
signal-issue-faint = No hay una 1x estable por encima del ruido, por lo que la fase no es fiable. Mida durante más tiempo o a mayor velocidad.
signal-issue-few-counts = La 1x solo abarca { $counts } pasos del convertidor A/D, por lo que la resolución es baja. Aumente la ganancia, elija un rango menor o use un sensor más sensible.
signal-issue-beat-remains = Una máquina cercana o el zumbido de red causa un batido con la 1x cada { $seconds } s. No se han medido suficientes batidos para suprimirlo por completo. Mida durante más tiempo o pare la máquina cercana.
signal-issue-beat-removed = Una máquina cercana o el zumbido de red causa un batido con la 1x cada { $seconds } s. El batido se ha suprimido, pero es más seguro parar la máquina cercana.
signal-issue-tach-missed = Los pulsos del tacómetro fueron irregulares ({ $missed } de menos). La lectura se ha corregido. Limpie la marca, tape las partes brillantes del eje y oriente de nuevo el tacómetro.
signal-issue-tach-strays = Los pulsos del tacómetro fueron irregulares ({ $strays } de más). La lectura se ha corregido. Limpie la marca, tape las partes brillantes del eje y oriente de nuevo el tacómetro.
signal-issue-tach-missed-and-strays = Los pulsos del tacómetro fueron irregulares ({ $missed } de menos, { $strays } de más). La lectura se ha corregido. Limpie la marca, tape las partes brillantes del eje y oriente de nuevo el tacómetro.
signal-issue-tach-patchy = Los pulsos del tacómetro solo fueron estables en el { $percent } % de la señal. El resto no se ha usado. Compruebe el tacómetro y mida a velocidad estable.
signal-issue-tach-coarse = El flanco del tacómetro cae entre muestras separadas { $degrees }°, lo que aumenta la incertidumbre. Use una frecuencia de muestreo mayor.
signal-issue-tach-smooth = La señal del tacómetro es una onda suave, no un pulso. Compruebe que el canal no lleva zumbido de red ni una señal de vibración.
signal-issue-tach-ambiguous = El tacómetro detecta varias marcas parecidas por revolución, por lo que la fase puede referirse a una marca distinta en cada lanzada. Tape todas las marcas menos una, o ensanche una de ellas.
signal-issue-speed-multiple = El tacómetro indica { $times } veces la velocidad de equilibrado. Puede estar contando palas o pernos. Deje una sola marca, configure { $times } pulsos por revolución o corrija la velocidad de equilibrado.
signal-issue-cut-short = El archivo es más corto de lo que indica su encabezado. Se han usado los datos disponibles.

signal-issue-no-tach = No hay una señal de tacómetro utilizable en el canal { $channel }: no tiene pulsos estables. Compruebe el canal, el tacómetro y su marca.

signal-issue-no-line = El espectro no tiene una línea clara y estable a menos del { $percent } % de { $rpm } rpm. Compruebe la velocidad de equilibrado, y que la señal contiene al menos { $turns } revoluciones.

## The loop-back test, in which a sound card's output plays into its inputs

loop-failure-rate-too-low = El test de bucle necesita una frecuencia de muestreo de { $hertz } Hz o más.
loop-failure-nothing-heard = Ninguna entrada ha recibido la señal de test. Compruebe el cable, la salida elegida y su volumen.
loop-failure-interrupted = Se han perdido muestras durante el test. Cierre otros programas y mida de nuevo.
loop-flaw-not-connected = No se ha recibido la señal de test.
loop-flaw-clipped = La señal de test está saturada. Baje el volumen de salida.
loop-flaw-noisy = La señal de test es demasiado débil. Suba el volumen de salida.
loop-flaw-automatic-gain = Hay una ganancia automática o un limitador activos, por lo que las lanzadas no son comparables. Desactive todas las mejoras de audio.
loop-flaw-noise-suppression = La supresión de ruido está activa, y suprime la vibración estable. Desactive todas las mejoras de audio.
loop-flaw-irregular = La respuesta en frecuencia no es plana. Use un cable, y desactive los ecualizadores y otros efectos.

## The bump test, in which the machine at rest is struck

blow-refused-turning = No se ha usado un golpe, porque el tacómetro indica que el rotor está girando. Pare el rotor.
blow-refused-no-ringing = No se ha usado un golpe, porque no le siguió una vibración libre. Compruebe que el sensor está bien sujeto y golpee en la dirección del sensor.
blow-refused-clipped = No se ha usado un golpe, porque la señal estaba saturada. Golpee con menos fuerza o reduzca la ganancia de entrada.

natural-blows-shown = { $shown } de { $blows }
natural-head-damping = Amortig.
natural-head-blows = Golpes
natural-spectrum-title = Espectro medio. Golpes: { $blows }

natural-near-balancing-speed = La velocidad de equilibrado de { $rpm } rpm está cerca de la frecuencia natural de { $hertz } Hz ({ $natural_rpm } rpm). Ahí, un pequeño cambio de velocidad cambia mucho las lecturas. Equilibre a una velocidad más alejada de esta frecuencia.
natural-near-both-speeds = La velocidad de equilibrado y de servicio de { $rpm } rpm está cerca de la frecuencia natural de { $hertz } Hz ({ $natural_rpm } rpm). Las lecturas pueden no ser repetibles, y un pequeño desequilibrio causa mucha vibración. Cambie la velocidad o la rigidez de los soportes.
natural-near-service-speed = La velocidad de servicio de { $rpm } rpm está cerca de la frecuencia natural de { $hertz } Hz ({ $natural_rpm } rpm). Ahí, un pequeño desequilibrio causa mucha vibración. Cambie la velocidad o la rigidez de los soportes.
natural-mark-both-speeds = Equilibrado, servicio
natural-mark-balancing-speed = Equilibrado
natural-mark-service-speed = Servicio

natural-report-heading = Ensayo de impacto
natural-report-table = Frecuencias naturales

## Machine faults

machine-fault-unbalance = Desequilibrio
machine-fault-misalignment = Desalineación
machine-fault-looseness = Holgura
machine-fault-resonance = Resonancia
machine-fault-blade-pass = Paso de palas
machine-fault-gears = Engrane
machine-fault-electrical = Un fallo eléctrico
machine-fault-outer-race = Pista exterior dañada
machine-fault-inner-race = Pista interior dañada
machine-fault-ball = Bola o rodillo dañado
machine-fault-cage = Jaula dañada
machine-fault-bearing = Rodamiento dañado
suspect-unbalance = Posible desequilibrio
suspect-misalignment = Posible desalineación
suspect-looseness = Posible holgura
suspect-resonance = Posible resonancia
suspect-blade-pass = Posible paso de palas
suspect-gears = Posible engrane
suspect-electrical = Posible fallo eléctrico
suspect-outer-race = Posible daño en la pista exterior
suspect-inner-race = Posible daño en la pista interior
suspect-ball = Posible daño en una bola o un rodillo
suspect-cage = Posible daño en la jaula
suspect-bearing = Posible daño en el rodamiento

## The evidence for a fault, from the spectrum. A line is a peak of the spectrum.

symptom-unbalance = La 1x es el { $percent } % del nivel global. Un eje doblado da la misma señal.
symptom-harmonics = { $count ->
    [one] { $count } armónico alto.
   *[other] { $count } armónicos altos.
}
symptom-harmonics-and-halves = { $count ->
    [one] { $count } armónico alto, y medios órdenes.
   *[other] { $count } armónicos altos, y medios órdenes.
}
symptom-misalignment = La 2x es el { $second_percent } % del nivel global, y la 3x, el { $third_percent } %.
symptom-second-on-mains = La 2x está en una frecuencia de red. Si desaparece en cuanto se corta la corriente, la causa es eléctrica.
symptom-order-is-teeth = Este orden coincide con el número de dientes del engranaje.
symptom-order-is-blades = Este orden coincide con el número de palas.
symptom-order-may-be-teeth = Un engranaje con este número de dientes causaría la línea.
symptom-order-on-mains = La línea también está en una frecuencia de red, pero este número de palas causaría la misma línea.
symptom-order-may-be-blades = Este número de palas causaría la línea.
symptom-order-with-sidebands = Hay una línea a { $order }x, con bandas laterales separadas 1x.
symptom-order = Hay una línea a { $order }x.
symptom-mains = Hay una línea a { $hertz } Hz, que es una frecuencia de red. Si persiste con la máquina apagada, es zumbido de red en el cableado.

## The evidence for bearing damage. $symbol names a defect frequency: BPFO, BPFI, 2 BSF or FTF.

symptom-envelope-line = El espectro de envolvente tiene una línea a { $hertz } Hz, de { $times } veces el nivel de su entorno (armónicos: { $harmonics }, bandas laterales: { $sidebands }).

symptom-two-parts = La línea podría ser { $symbol } o { $other_symbol }, por lo que no es seguro qué pieza está dañada.
symptom-part-without-impacts = La línea es { $symbol }, pero la señal no tiene impactos agudos, por lo que no es seguro qué pieza está dañada.
symptom-part-without-speed = La línea puede ser { $symbol }, pero la velocidad no está confirmada, por lo que no es seguro qué pieza está dañada.
symptom-part-of-both-bearings = La línea es { $symbol } del rodamiento { $first } y del rodamiento { $second }.
symptom-part-of-bearing = La línea es { $symbol } del rodamiento { $bearing }.
symptom-impacts = Los impactos se repiten a { $hertz } Hz ({ $order }x), que no es un múltiplo de la velocidad del eje. Un accionamiento por pulsos u otro eje también pueden causarlo.
symptom-ball-or-cage = Esta frecuencia es FTF. Puede causarla una bola dañada o una jaula dañada.
symptom-part-too-few-lines = { $symbol } está en esta frecuencia, pero no hay suficientes armónicos y bandas laterales para identificar la pieza.
symptom-needs-bearing-data = Introduzca los datos del rodamiento para identificar la pieza dañada.
symptom-fits-no-part = Esta frecuencia no corresponde a ninguna pieza de los rodamientos introducidos.
symptom-knock = Hay un impacto cada dos revoluciones. Un roce también puede causarlo.

## What the search for faults could not judge

symptom-doubt-too-short = La señal no contiene suficientes revoluciones para separar los órdenes.
symptom-doubt-speed-differs = No hay línea a { $rpm } rpm, pero sí una línea alta a { $found_rpm } rpm. Compruebe la velocidad.
symptom-doubt-speed-on-mains = La línea a { $rpm } rpm está en una frecuencia de red, por lo que puede ser zumbido de red y no la 1x.
symptom-doubt-no-speed = No se ha hallado en la señal ninguna velocidad del eje entre { $least_rpm } y { $most_rpm } rpm, por lo que los indicios de fallo son menos seguros. Compruebe que la máquina está en marcha, y su velocidad.
symptom-doubt-part-on-order = Los impactos se repiten a { $order }x, y { $symbol } está en la misma frecuencia. La causa puede ser el eje o el rodamiento.
symptom-doubt-part-on-mains = Los impactos se repiten a { $hertz } Hz, un múltiplo de la frecuencia de red, y { $symbol } está en la misma frecuencia. Si persisten con la máquina parada, son eléctricos. Si no, mida de nuevo a otra velocidad.

symptom-true-speed = La señal sugiere una velocidad real de { $rpm } rpm.

## Names of the lines in a spectrum. Keep them short.

line-name-blade-pass = { $order }x paso de palas
line-name-gear-mesh = { $order }x engrane
line-name-mains = red
line-name-mains-multiple = { $times } × red
line-name-either = { $first } o { $second }

## The data of a rolling bearing

rolling-bearing-element-too-large = El diámetro de la bola o del rodillo debe ser menor que el diámetro primitivo.
rolling-bearing-orders-impossible = Introduzca los valores por revolución del eje. FTF no debe superar 0,5, y BPFO no debe superar BPFI.

rolling-bearing-makers-differ = Los rodamientos con el mismo número llevan bolas distintas según el fabricante. Use los datos de su fabricante si los tiene.

## Machine classes and severity zones. Rigid, flexible and soft describe the machine's support.

machine-class-medium-rigid = ISO 20816-3, 15 a 300 kW, base rígida
machine-class-medium-flexible = ISO 20816-3, 15 a 300 kW, base flexible
machine-class-large-rigid = ISO 20816-3, más de 300 kW, base rígida
machine-class-large-flexible = ISO 20816-3, más de 300 kW, base flexible
machine-class-1 = ISO 10816-1, clase I: pequeña
machine-class-2 = ISO 10816-1, clase II: mediana
machine-class-3 = ISO 10816-1, clase III: grande, base rígida
machine-class-4 = ISO 10816-1, clase IV: grande, base elástica
severity-zone-a = zona A
severity-zone-b = zona B
severity-zone-c = zona C
severity-zone-d = zona D
severity-meaning-a = como una máquina nueva
severity-meaning-b = apta para servicio prolongado
severity-meaning-c = no apta para servicio prolongado
severity-meaning-d = suficiente para causar daños

## A run-up, and its critical speeds

critical-found = { $times ->
    [one] { $rpm } rpm, factor de amplificación { $times }.
   *[other] { $rpm } rpm, factor de amplificación { $times }.
}
critical-found-coarsely = { $times ->
    [one] { $rpm } rpm, factor de amplificación { $times } o más (los pasos de velocidad son demasiado grandes para un valor exacto).
   *[other] { $rpm } rpm, factor de amplificación { $times } o más (los pasos de velocidad son demasiado grandes para un valor exacto).
}
critical-none = No se ha hallado ninguna velocidad crítica en este rango.
critical-amplitude-title = { $sensor }: 1x según la velocidad
critical-phase-title = Fase
critical-polar-title = Diagrama polar
critical-mark-balancing-speed = Equilibrado
critical-phase-axis = Grados

## The figures that a trend follows

indicator-overall = Nivel global
indicator-rms = RMS
indicator-peak = Pico
indicator-crest-factor = Factor de cresta
indicator-kurtosis = Curtosis
indicator-broadband = Banda ancha
indicator-unit-velocity = mm/s RMS

indicator-broadband-rose-alone = El nivel de banda ancha se ha multiplicado por { $times }, sin ninguna línea de rodamiento. Esto sugiere partículas sueltas o grasa sucia.
indicator-broadband-rose = El nivel de banda ancha se ha multiplicado por { $times }.
indicator-line-grew = La línea { $symbol } se ha multiplicado por { $times }, lo que sugiere un desgaste progresivo.
indicator-line-new = La línea { $symbol } es nueva, lo que sugiere un daño. Vigile si aumenta.
indicator-line-steady = La línea { $symbol } persiste pero no aumenta, lo que sugiere un daño que no empeora.
indicator-axis-minutes = Minutos
indicator-axis-hours = Horas
indicator-axis-days = Días
indicator-level-alert = Alerta
indicator-level-alarm = Alarma
