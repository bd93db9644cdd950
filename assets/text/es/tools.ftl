## The tools, and what they share

tool-title-runout = Salto
tool-title-repeatability = Repetibilidad
tool-title-reduction = Ensayo reducción
tool-title-gauge = Estudio R&R
tool-title-process = Proceso
tool-title-life = Vida rodamiento
tool-title-shaft = Eje
tool-title-fatigue = Fatiga del eje
tool-no-tolerance = El rotor no tiene tolerancia para el plano { $plane }. Introduzca aquí una tolerancia, o los datos del rotor en «Rotor».
tool-no-verdict = Aún sin dictamen

## Runout

tool-runout-faint = El salto es menor que su incertidumbre, por lo que no se conoce su punto máximo.
tool-runout-gap = Hay un hueco de { $degrees }° sin puntos, por lo que un error de forma puede parecer un salto. Mida en todo el contorno de la pieza.
tool-runout-repeats-differ = Las lecturas repetidas difieren de forma sistemática. Compruebe que la pieza no ha resbalado y que cada columna contiene lecturas.
tool-runout-radius-missing = Solo algunos puntos tienen radio. Introduzca un radio para cada punto.
tool-runout-no-fit = No se puede ajustar una senoide a estos puntos. Mida más puntos, en todo el contorno de la pieza.
tool-runout-columns-apart = Dos columnas de lecturas no tienen ningún punto en común, por lo que no se pueden comparar sus ceros. Ponga las lecturas en una sola columna.
tool-runout-float-missing = El punto a { $angle } no tiene lectura del juego axial. Introduzca el juego en todos los puntos o en ninguno.
tool-runout-too-few = { $count ->
    [one] Faltan puntos. El salto y su incertidumbre necesitan lecturas en { $min_angles } o más ángulos distintos, pero hay { $count }.
   *[other] Faltan puntos. El salto y su incertidumbre necesitan lecturas en { $min_angles } o más ángulos distintos, pero hay { $count }.
}
tool-runout-one-sided = Todos los puntos están a un lado: { $gap }° del círculo no tienen ningún punto. Mida en todo el contorno de la pieza.

tool-runout-undecided = Incluida su incertidumbre, el salto puede consumir hasta el { $percent } de la tolerancia.
tool-runout-advice = Si el salto procede de un mandril, o de un ajuste que se desmontará después, el equilibrado no puede mantener el rotor en tolerancia. Repare el ajuste o use el equilibrado por indexado.
tool-runout-headline = Salto { $runout }
tool-runout-headline-times = El salto causa { $times } veces la tolerancia
tool-runout-headline-percent = El salto consume el { $percent } de la tolerancia
tool-runout-needs-mass = Para calcular el desequilibrio a partir del salto, introduzca la masa del rotor. Para una cara, introduzca también su radio.
tool-runout-static = Si todo el rotor tiene una excentricidad de la mitad de este salto, el desequilibrio estático es de { $unbalance }, con el punto pesado en el punto máximo.
tool-runout-couple = Si todo el cuerpo tiene esta inclinación, el desequilibrio de par es de { $unbalance } en cada apoyo.
tool-runout-figure = Salto
tool-runout-high-point = Punto máximo
tool-runout-form-error = Error de forma
tool-runout-scatter = Error de forma y lectura
tool-runout-reading-error = Error de lectura
tool-runout-angle-axis = Grados
tool-runout-true-circle = Ideal
tool-runout-high-arrow = Máximo
tool-runout-unrolled = Lecturas y senoide ajustada
tool-runout-round = Forma, ampliada

## The direction of an axis

tool-axis-needs-readings = Para hallar la dirección del eje, use el mismo radio en todos los puntos y tres lecturas de cada punto.
tool-axis-plumb = Desviación de la vertical: el extremo del eje que mira al instrumento apunta { $first } y { $second }.
tool-axis-level = Desviación de la escuadra y del nivel: el extremo del eje que mira al instrumento apunta { $first } y { $second }.
tool-axis-parallel = Medido desde el mismo plano, el eje se desvía del paralelismo con «{ $surface }» { $first } y { $second }.
tool-axis-towards-1 = { $tilt } hacia la estación 1
tool-axis-towards-3 = { $tilt } hacia la estación 3
tool-axis-towards-2 = { $tilt } hacia la estación 2
tool-axis-away-from-2 = { $tilt } en sentido opuesto a la estación 2
tool-axis-up = { $tilt } hacia arriba
tool-axis-down = { $tilt } hacia abajo

## Tests of a balancing machine

tool-test-no-readings = Aún no hay lecturas.
tool-test-constant = Todas las lecturas de un plano son iguales, por lo que el ensayo no es válido. Compruebe que la máquina mide y que su resolución es suficiente.
tool-test-unfinished = Filas omitidas por faltar una masa o un ángulo: { $unfinished }.

## The repeatability test

tool-repeatability-too-few = { $count ->
    [one] El ensayo necesita al menos cinco lecturas, pero hay { $count }.
   *[other] El ensayo necesita al menos cinco lecturas, pero hay { $count }.
}
tool-repeatability-plane = Plano { $plane }: la dispersión es el { $scatter } de la tolerancia, y se admite el { $allowed }.
tool-test-no-accuracy = Este ensayo no comprueba la exactitud. Para la exactitud, use el ensayo de reducción.
tool-repeatability-pass = Apto: buena repetibilidad
tool-repeatability-fail = No apto: mala repetibilidad
tool-repeatability-drift = Las lecturas derivan en un sentido. Deje que la máquina se caliente, y compruebe si hay un peso o una pieza que se mueva lentamente.
tool-repeatability-advice = Compruebe los muñones y los rodillos, la correa de arrastre, el ajuste en el mandril y la marca del tacómetro.
tool-repeatability-allowed = Admisible
tool-repeatability-scatter = Dispersión, 95 %
tool-tolerance = Tolerancia
tool-repeatability-fraction = De la tolerancia
tool-repeatability-furthest = Desviación máxima
tool-repeatability-as-read = Plano { $plane }, lecturas
tool-repeatability-about-mean = Desviación de la media

## The reduction test

tool-reduction-needs-bare = El ensayo necesita una lectura sin el peso conocido. Esta lectura se resta de las demás.
tool-reduction-needs-angles = El plano { $plane } necesita lecturas con el peso conocido en tres o más ángulos bien separados.
tool-reduction-mirrored = Los ángulos van en el sentido equivocado. Compruebe el sentido de conteo y el sentido de giro.
tool-reduction-poor-separation = La separación de planos es deficiente. Compruebe las cotas o calibre de nuevo.
tool-reduction-random = El error cambia de un paso a otro. Ensaye la repetibilidad y compruebe las posiciones del peso.
tool-reduction-angle-off = El ángulo es erróneo. Compruebe el tacómetro y la marca de cero, y calibre el ángulo.
tool-reduction-amount-off = La magnitud es errónea. Compruebe el radio, la velocidad y la masa del peso, y calibre de nuevo.
tool-reduction-plane-and-separation = Plano { $plane }: la peor lectura daría una reducción de { $reduction }. La separación de planos es de { $separation }.
tool-reduction-plane = Plano { $plane }: la peor lectura daría una reducción de { $reduction }.
tool-reduction-amount-error = Error magnitud
tool-reduction-angle-error = Error de ángulo
tool-reduction-worst = Peor reducción
tool-reduction-separation = Separación de planos
tool-reduction-angle-axis = Ángulo del peso
tool-reduction-error-axis = % del peso
tool-reduction-circles = Plano { $plane }: lecturas en sus círculos de 10:1
tool-reduction-vector-error = Error vectorial
tool-reduction-over-100 = más de 100:1
tool-reduction-pass = Apto: la reducción llega a 10:1
tool-reduction-fail = No apto: reducción menor de 10:1
tool-reduction-plane-untested = No se ha ensayado el otro plano.

## Gauge repeatability and reproducibility

tool-gauge-advice-operators = La mayor parte de la variación se da entre operarios. Compruebe cómo monta el rotor y pone su marca cada operario.
tool-gauge-advice-machine = La mayor parte de la variación procede de la máquina. Compruebe los muñones, los rodillos y el accionamiento.
tool-gauge-repeats-missing = { $repeats ->
    [one] Cada operario debe medir cada rotor { $repeats } vez. El operario { $operator } aún no ha completado el rotor { $rotor }.
   *[other] Cada operario debe medir cada rotor { $repeats } veces. El operario { $operator } aún no ha completado el rotor { $rotor }.
}
tool-gauge-too-few-rotors = El estudio necesita al menos dos rotores.
tool-gauge-plane = Plano { $plane }: el R&R es el { $spread } de la tolerancia, y se admite el { $allowed }.
tool-gauge-amounts-flatter = El R&R de magnitudes es demasiado optimista para esta máquina, porque ignora la dispersión del ángulo.
tool-gauge-far-out = Algunos rotores están muy fuera de tolerancia. Los rotores próximos a la tolerancia dan un resultado más representativo.
tool-gauge-one-operator = Con un solo operario no se ensaya la reproducibilidad.
tool-gauge-on-vectors = R&R de vectores
tool-gauge-on-amounts = R&R de magnitudes
tool-gauge-plot = Plano { $plane }: desviación de la media de cada rotor
tool-gauge-table = 6 desviaciones típicas / tolerancia
tool-gauge-pass = Apto: la máquina es capaz
tool-gauge-fail = No apto: dispersión excesiva
tool-gauge-vectors = Vectores
tool-gauge-amounts = Magnitudes
tool-gauge-machine = Máquina
tool-gauge-operators = Operarios
tool-gauge-total = R&R

## Process capability

tool-process-bias = Sesgo
tool-process-too-few = { $count ->
    [one] El estudio necesita { $min_rotors } rotores terminados con un desequilibrio inicial de hasta { $max_initial } veces la tolerancia, pero hay { $count }.
   *[other] El estudio necesita { $min_rotors } rotores terminados con un desequilibrio inicial de hasta { $max_initial } veces la tolerancia, pero hay { $count }.
}
tool-process-bias-before = En el plano { $plane }, los desequilibrios iniciales se agrupan en torno a { $mass } a { $angle }. Este sesgo procede del diseño o del utillaje, y podría suprimirse antes del equilibrado.
tool-process-bias-after = En el plano { $plane }, los desequilibrios residuales se agrupan en torno a { $mass } a { $angle }. Este sesgo procede del utillaje o de la forma de colocar los pesos.
tool-process-fair-sample = En el plano { $plane }, la muestra representativa son los { $count } rotores con un desequilibrio inicial de 3 a 8 veces la tolerancia. Incluidos los demás rotores, el Cpk es { $cpk }.
tool-process-no-fair-sample = En el plano { $plane }, no hay suficientes rotores con un desequilibrio inicial de 3 a 8 veces la tolerancia para una muestra representativa.
tool-process-left-out = Rotores excluidos del Cpk porque su desequilibrio inicial superaba 10 veces la tolerancia: { $left_out }.
tool-process-rough = Con menos de 30 rotores, estos valores son aproximados.
tool-process-rotor-axis = Rotor
tool-process-residual-axis = % de la tolerancia
tool-process-plot-before = Plano { $plane } antes
tool-process-plot-after = Después
tool-process-run-chart = Evolución
tool-process-summary = { $count ->
    [one] De { $count } rotor, fuera de tolerancia al final: { $out }. Un proceso capaz no tiene ningún rotor así, y tiene un Cpk de al menos { $capable_cpk } y menos del { $percent } de rechazos previstos.
   *[other] De { $count } rotores, fuera de tolerancia al final: { $out }. Un proceso capaz no tiene ningún rotor así, y tiene un Cpk de al menos { $capable_cpk } y menos del { $percent } de rechazos previstos.
}
tool-process-poorest = La menor reducción en este plano fue de { $ratio }:1.
tool-process-median = Reducción mediana
tool-process-yield = Aptos a la primera
tool-process-fair-cpk = Cpk de la muestra
tool-process-cpk = Cpk
tool-process-expected-out = Rechazos previstos
tool-process-pass = El proceso es capaz
tool-process-fail = El proceso no es capaz

## Bearing life

tool-life-laboratory = Laboratorio
tool-life-sealed = Obturado
tool-life-shielded = Con tapas
tool-life-slight-dirt = Suciedad leve
tool-life-typical-dirt = Suciedad típica
tool-life-severe-dirt = Suciedad alta
tool-life-thin-oil = La viscosidad del aceite es demasiado baja para el modelo de la norma, por lo que la vida es menor que cualquier valor indicado aquí.
tool-life-overload = La carga supera la mitad de la capacidad de carga, por lo que la norma no es aplicable.
tool-life-very-long = La vida de este rodamiento la limitarán la grasa o las obturaciones, no la fatiga.
tool-life-grit = Las partículas duras pueden desgastar un rodamiento mucho antes.
tool-life-no-load = El rodamiento no tiene carga. Introduzca una carga o la masa del rotor.
tool-life-before = Antes
tool-before-balancing = Antes de equilibrar
tool-life-after = Después
tool-after-balancing = Tras equilibrar
tool-life-unbalance-axis = Desequilibrio en el rodamiento, { $unit }
tool-life-life-axis = % de la vida sin desequilibrio
tool-life-entered-factor = El factor de contaminación es un valor introducido o un valor orientativo aproximado.
tool-life-viscosities-swapped = La viscosidad debe ser menor a 100 °C que a 40 °C. Compruebe las dos viscosidades.
tool-life-basic = Vida nominal, L10
tool-life-modified = Modificada, sin desequilibrio
tool-life-cost = { $state }: un desequilibrio de { $unbalance } causa una fuerza de { $force } y acorta la vida un { $percent }.
tool-life-factors = A { $rpm } rpm y con una carga de { $load }: relación de viscosidad { $viscosity }; factor de contaminación { $contamination }; factor de vida { $life }; factor de fiabilidad { $reliability }.
tool-life-headline = Rodamiento { $bearing }: { $hours }
tool-life-chart = Vida según desequilibrio
tool-life-million-hours = { $millions } millones de h

## A lubricant's cleanliness

tool-lubricant-needs-particles = Introduzca los valores del aceite para partículas de más de 6 µm y de más de 14 µm.
tool-lubricant-particles-swapped = Un aceite no puede tener más partículas mayores de 14 µm que mayores de 6 µm. Compruebe los dos valores.
tool-lubricant-beyond-classes = Un aceite –/{ $fine }/{ $coarse } está más sucio que cualquier clase de ISO 281. Su factor se basa en valores orientativos aproximados y puede ser demasiado alto.
tool-lubricant-oil-class = Un aceite –/{ $fine }/{ $coarse } se trata como de la clase –/{ $class_fine }/{ $class_coarse } de ISO 281, anexo A.
tool-lubricant-very-clean = Muy limpia
tool-lubricant-clean = Limpia
tool-lubricant-typical-dirt = Suciedad típica
tool-lubricant-severe-dirt = Suciedad alta
tool-lubricant-very-severe-dirt = Suciedad muy alta
tool-lubricant-grease-factor = El factor de contaminación es el de ISO 281, anexo A, para grasa.

## A shaft's deflection

tool-shaft-bore-too-large = El diámetro interior del eje debe ser menor que su diámetro.
tool-shaft-position-axis = Desde el apoyo A, { $unit }
tool-shaft-force-up = { $force } hacia arriba
tool-shaft-load-a = Carga en A
tool-shaft-load-b = Carga en B
tool-shaft-largest-deflection = Flecha máxima
tool-shaft-critical = Primera velocidad crítica
tool-shaft-speed-ratio = La velocidad de servicio es el { $percent } de la primera velocidad crítica. En un rotor rígido debe ser inferior al { $limit }.
tool-shaft-no-critical = Sin velocidad crítica
tool-shaft-no-critical-advice = Ninguna masa flexiona el eje. Añada un peso o incluya la masa del eje.
tool-shaft-rigid = El rotor puede tratarse como rígido
tool-shaft-rigid-advice = Se supone que los apoyos son rígidos. Los apoyos elásticos reducen la velocidad crítica. Una rampa de velocidad muestra la velocidad crítica real.
tool-shaft-flexible = El rotor es flexible
tool-shaft-flexible-advice = Equilibre el rotor a más de una velocidad.
tool-shaft-chart = Flecha

## A shaft's fatigue

tool-fatigue-mean-axis = Tensión media, MPa
tool-fatigue-alternating-axis = Tensión alternante, MPa
tool-fatigue-goodman-line = Factor 1
tool-fatigue-needs-material = Introduzca la resistencia a la tracción y el límite de fatiga del material.
tool-fatigue-limit-too-high = El límite de fatiga debe ser menor que la resistencia a la tracción.
tool-fatigue-no-unbalance-known = No se conoce el desequilibrio, por lo que no se incluye su fuerza. Introduzca un desequilibrio o equilibre el rotor.
tool-fatigue-no-torque = No se ha introducido el par torsor, por lo que no se incluye.
tool-fatigue-no-notch = Se supone que el eje no tiene entallas. Un chavetero o un escalón pueden reducir a la mitad el factor de seguridad.
tool-fatigue-polished = Se supone que la superficie está pulida.
tool-fatigue-with-unbalance = Con desequilibrio
tool-fatigue-needs-shaft = La página Eje solo tiene valores de ejemplo. Introduzca allí su eje, o pulse «Guardar para el informe» para usar esos valores.
tool-fatigue-without-unbalance = Sin desequilibrio
tool-fatigue-factor-in-state = { $state }: factor de seguridad
tool-fatigue-this-shaft = Este eje
tool-fatigue-part-limit = Límite de fatiga de la pieza
tool-fatigue-no-load = El eje no tiene carga. Introduzca una carga en la página Eje.
tool-fatigue-weakest = El punto más débil está a { $distance } del apoyo A. Ahí, la tensión alternante es de { $alternating } y la tensión media, de { $mean }.
tool-fatigue-breaks = El factor de seguridad es menor que 1: el eje puede romperse por fatiga.
tool-fatigue-small-margin = Un factor de seguridad menor que { $factor } deja poco margen.
tool-fatigue-near-critical = El eje gira cerca o por encima de su velocidad crítica, donde la tensión puede ser mucho mayor que la calculada aquí.
tool-fatigue-headline = Factor de seguridad a fatiga { $factor }
tool-fatigue-chart = Diagrama de Goodman

## The tools' pages

tool-form-import = Importar tabla…
tool-form-import-hint = O pegue una tabla de una hoja de cálculo
tool-form-report = Informe…

tool-form-sample-title = O pegue o importe una tabla como esta

tool-form-delete-row = Borrar la fila { $row }

## The fields for runout

tool-runout-form-intro = Gire la pieza bajo un medidor, y léalo en marcas repartidas por todo el contorno.
tool-runout-form-intro-note = Esta utilidad da el salto, su punto máximo y el desequilibrio que causa el salto.
tool-runout-form-surface = Superficie
tool-runout-form-add-surface = Añadir
tool-runout-form-delete-surface = Borrar
tool-runout-form-read-on = Leído en
tool-runout-form-rim = Periferia
tool-runout-form-face = Cara
tool-runout-form-radius = Radio
tool-runout-form-read-with = Leído con
tool-runout-form-dial = Comparador
tool-runout-form-staff = Mira o nivel
tool-runout-form-gauge = Medidor
tool-runout-form-gauge-unit = Unidad medidor
tool-runout-form-name-and-axis = Nombre y eje
tool-runout-form-name = Nombre
tool-runout-form-surface-name = Nombre de la superficie
tool-runout-form-axis-note = Mida una cara en tres estaciones para obtener la dirección del eje.
tool-runout-form-axis-none = Ninguno
tool-runout-form-axis-level = Horizontal
tool-runout-form-axis-upright = Vertical
tool-runout-form-axis = Eje
tool-runout-form-spread = Áng. estaciones
tool-runout-form-spread-name = Ángulo entre estaciones
tool-runout-form-stations-note = Mida cada punto desde un mismo plano de referencia a su paso por tres estaciones: un lado, arriba y el otro lado.
tool-runout-form-marks-question = ¿En cuántas marcas va a medir? Podrá cambiar sus ángulos más tarde.
tool-runout-form-marks = { $count ->
    [one] { $count } marca
   *[other] { $count } marcas
}
tool-runout-form-sample-note = Basta con una columna de lecturas. Para una cara, puede añadir las columnas «radius» y «float».
tool-runout-form-add-point = Añadir un punto
tool-runout-form-add-repeat = Otra repetición
tool-runout-form-angle = Ángulo
tool-runout-form-station = Estación { $number }
tool-runout-form-reading = Lectura { $number }
tool-runout-form-float = Juego axial
tool-runout-form-other-radius = Otro radio
tool-runout-form-angle-name = Ángulo { $number }
tool-runout-form-reading-name = Punto { $number }, lectura { $reading }
tool-runout-form-float-name = Punto { $number }, juego axial
tool-runout-form-radius-name = Punto { $number }, radio

## The fields for the tests

tool-test-form-repeatability = Mida un rotor diez veces. Levántelo de la máquina entre lanzadas.
tool-test-form-reduction = Desplace por pasos un peso conocido alrededor de un rotor equilibrado. La máquina debe medir el peso correctamente en cada paso.
tool-test-form-gauge = Dos operarios miden, cada uno, cinco rotores dos veces. Elija rotores próximos a la tolerancia.
tool-test-form-process = El lote son los trabajos terminados de este perfil, salvo que introduzca una tabla.
tool-test-form-fit-weight = Pare el rotor. Coloque solo { $mass } a { $angle } en el plano { $plane } y ponga el rotor en marcha.
tool-test-form-run-bare = Ponga el rotor en marcha sin el peso conocido.
tool-test-form-run-rotor = Operario { $operator }: monte el rotor { $rotor } en la máquina y póngalo en marcha.
tool-test-form-run-again = Levante el rotor, vuelva a montarlo y póngalo en marcha.
tool-test-form-row-instruction = Fila { $row }. { $instruction }
tool-test-form-tolerance-name = Tolerancia por plano
tool-test-form-tolerance-note = Vacío: la del rotor
tool-test-form-allowed = Dispersión admisible
tool-test-form-allowed-name = Porcentaje de la tolerancia
tool-test-form-show = Mostrar
tool-test-form-lay-out = Crear la tabla de ensayo
tool-test-form-type-row = Teclee en la fila la lectura de la máquina.
tool-test-form-take-reading = Tomar lectura
tool-test-form-intro = Las lecturas son puntos pesados: una masa en el radio del plano, y su ángulo.
tool-test-form-type-batch = Teclear un lote
tool-test-form-sample-note = La tabla puede tener uno o dos planos. Se reconoce una unidad entre paréntesis, como (g·mm).
tool-test-form-add-row = Añadir fila
tool-test-form-delete-all = Borrar todo
tool-test-form-readings-note = Cada lectura es el punto pesado, como masa en el radio del plano.
tool-test-form-known-weight = Peso conocido
tool-test-form-rotor = Rotor
tool-test-form-operator = Operario
tool-test-form-serial = N.º de serie
tool-test-form-shots = Corr.
tool-test-form-plane-before = Plano { $number } antes
tool-test-form-plane-after = Plano { $number } después
tool-test-form-plane = Plano { $number }
tool-test-form-rotor-name = Fila { $number }, rotor
tool-test-form-operator-name = Fila { $number }, operario
tool-test-form-serial-name = Fila { $number }, número de serie
tool-test-form-shots-name = Fila { $number }, correcciones
tool-test-form-mass-name = Fila { $number }, { $column }, masa
tool-test-form-angle-name = Fila { $number }, { $column }, ángulo
tool-test-form-no-weight = Ninguno
tool-test-form-known-plane-name = Fila { $number }, plano conocido
tool-test-form-known-mass-name = Fila { $number }, masa conocida
tool-test-form-known-angle-name = Fila { $number }, ángulo conocido

## The fields for a bearing and a shaft

tool-design-example-bearing = Estos valores son de un rodamiento de bolas 6205. Introduzca los del catálogo de su rodamiento.
tool-design-example-shaft = Estos valores son de un eje de acero de 40 mm. Introduzca los suyos.
tool-design-life-note = Según ISO 281, a la velocidad de servicio del rotor.
tool-design-shaft-note = La distancia entre apoyos, la velocidad de servicio y la masa del rotor se definen en «Rotor».
tool-design-delete = Borrar estos valores
tool-design-keep = Guardar para el informe
tool-design-bearing = Rodamiento
tool-design-balls = Bolas
tool-design-rollers = Rodillos
tool-design-rating = Cap. de carga C
tool-design-fatigue-limit = Límite de fatiga Cu
tool-design-pitch = Diámetro primitivo
tool-design-reliability = Fiabilidad
tool-design-oil = Aceite, o aceite base de la grasa
tool-design-viscosity-40 = Viscosidad, 40 °C
tool-design-viscosity-100 = Viscosidad, 100 °C
tool-design-temperature = Temperatura
tool-design-bearing-loads = Cargas
tool-design-steady-load = Carga constante P
tool-design-steady-load-name = Carga constante
tool-design-unbalance-before = Desequilibrio antes
tool-design-unbalance-after = Deseq. después
tool-design-bearing-loads-note = Si los campos están vacíos, la carga se toma de la página Eje y el desequilibrio, de este trabajo.
tool-design-shaft = Eje
tool-design-diameter = Diámetro
tool-design-diameter-name = Diámetro del eje
tool-design-bore = Ø int., si hay
tool-design-bore-name = Diámetro interior
tool-design-modulus = Módulo de Young
tool-design-density = Densidad
tool-design-density-note = Añade la masa del eje
tool-design-carries-rotor = La masa del rotor actúa en su centro de masas
tool-design-other-loads = Otras cargas
tool-design-add-load = Añadir carga
tool-design-load-position = Desde A
tool-design-load-force = Hacia abajo
tool-design-load-position-name = Posición de la carga { $number }
tool-design-load-force-name = Fuerza de la carga { $number }
tool-design-weight = Peso
tool-design-pull = Fuerza

## The fields for cleanliness

tool-cleanliness-by-factor = Factor o valor orientativo
tool-cleanliness-by-code = Aceite: código ISO 4406
tool-cleanliness-by-counts = Aceite: n.º de partículas
tool-cleanliness-by-grease = Grasa
tool-cleanliness-title = Limpieza
tool-cleanliness-source-name = Limpieza según
tool-cleanliness-factor = Factor eC
tool-cleanliness-factor-name = Factor de contaminación
tool-cleanliness-guide-value = Orientativo
tool-cleanliness-grease-state = Estado de la grasa
tool-cleanliness-over-6 = Más de 6 µm
tool-cleanliness-over-14 = Más de 14 µm
tool-cleanliness-filter = Filtro en línea
tool-cleanliness-filter-hint = El aceite circula por un filtro antes de llegar al rodamiento.

## The fields for fatigue

tool-fatigue-form-note = Método de Goodman, para el eje y las cargas de la página Eje, a la velocidad de servicio.
tool-fatigue-form-material = Material y forma
tool-fatigue-form-strength = Resist. a tracción
tool-fatigue-form-endurance-limit = Límite de fatiga
tool-fatigue-form-surface = Factor de acabado
tool-fatigue-form-surface-note = 1 = pulido
tool-fatigue-form-notch = Factor entalla Kf
tool-fatigue-form-notch-name = Factor de entalla
tool-fatigue-form-notch-note = 1 = sin entalla
tool-fatigue-form-loads = Cargas que giran con el eje
tool-fatigue-form-torque = Par torsor
tool-fatigue-form-unbalance = Desequilibrio
tool-fatigue-form-unbalance-note = El desequilibrio introducido actúa en el centro de masas. Deje el campo vacío para usar el desequilibrio de este trabajo.
