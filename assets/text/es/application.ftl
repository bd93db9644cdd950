## The commands in the menus

command-save-as = Guardar como…
command-redo = Rehacer
command-new-quick = Nuevo equilibrado rápido
command-new-job = Nuevo trabajo
command-open = Abrir…
command-save = Guardar
command-export-runs = Exportar lanzadas…
command-report = Informe en PDF…
command-close = Cerrar trabajo
command-quit = Salir
command-undo = Deshacer
command-delete-last-run = Borrar la última lanzada
command-delete-all-runs = Borrar las lanzadas
command-balance = Equilibrado
command-rotor = Rotor
command-signals = Señales
command-training = Formación
command-tools = Utilidades
command-present = Presentar la lección
command-bench = Vista taller
command-hands-free = Modo manos libres
command-help = Ángulos y atajos
command-log = Ver el registro

## The names of edits to the job. Each follows "Undo:" or "Redo:" in the menu

undo-name = Cambiar el nombre
undo-notes = Cambiar las notas
undo-units = Cambiar las unidades
undo-record = Cambiar los datos del trabajo
undo-add-photograph = Añadir la fotografía
undo-caption = Cambiar el pie de foto
undo-remove-photograph = Quitar la fotografía
undo-remove-past-photographs = Quitar las fotografías del historial
undo-delete-run = Borrar la lanzada
undo-delete-runs = Borrar las lanzadas
undo-import-runs = Importar las lanzadas de la tabla
undo-fix-record = Corregir los datos
undo-next-job = Empezar otro trabajo
undo-delete-job = Borrar el trabajo
undo-save-coefficients = Guardar los coeficientes
undo-use-coefficients = Elegir los coeficientes
undo-forget-coefficients = Borrar los coeficientes guardados
undo-store-calibration = Guardar la calibración
undo-take-calibration = Importar la calibración
undo-visit-machine = Revisar la máquina
undo-end-exercise = Terminar ejercicio
undo-run-up = Cambiar la rampa
undo-bump-test = Cambiar el ensayo de impacto
undo-trend-settings = Cambiar los ajustes de la tendencia
undo-tool-entries = Cambiar los datos de la utilidad
undo-take-reading = Tomar la lectura

## The names of edits to the method

undo-seat = Volver a montar el rotor
undo-static-balance = Cambiar el equilibrado estático
undo-targets = Cambiar los objetivos
undo-method = Cambiar el método

## The names of edits to the rotor

undo-rotor = Cambiar el rotor
undo-direction = Cambiar el sentido
undo-tolerance = Cambiar la tolerancia
undo-plane-count = Cambiar el número de planos
undo-plane-roles = Elegir los planos
undo-fitting = Cambiar el método de corrección
undo-mass-limit = Cambiar el límite de masa
undo-machine = Cambiar la máquina

## The names of edits to a run

undo-fit-weights = Colocar los pesos
undo-add-run = Añadir lanzada
undo-reading = Cambiar la lectura
undo-repeat-run = Repetir la lanzada
undo-try-another-mass = Probar otra masa
undo-confirm-reading = Confirmar la lectura
undo-run = Cambiar la lanzada

## The names of edits to the set-up

undo-source = Cambiar la fuente
undo-loop-back = Cambiar el test de bucle
undo-add-sensor = Añadir el sensor
undo-remove-sensor = Quitar el sensor
undo-calibration = Cambiar la calibración
undo-calibration-of-runs = Cambiar la calibración de las lanzadas
undo-phase-sense = Cambiar el convenio de fase
undo-simulated-faults = Cambiar los fallos simulados
undo-setup = Cambiar configuración

## The titles of a job's steps

app-step-quick = Ajustes
app-step-method = Método
app-step-stand = Equil. estático
app-step-rotor = Rotor
app-step-sensors = Sensores
app-step-debrief = Evaluación
app-step-report = Informe
app-step-correction = Corrección
app-step-trim = Afino { $number }
app-step-result = Resultado { $number }

## What to do for a run. Several of these are put one after another

instruction-speed-at = Lleve el rotor a { $rpm } rpm.
instruction-speed-at-most = Lleve el rotor a unas { $rpm } rpm o menos.
instruction-speed-slow = Lleve el rotor a 1/7 de la velocidad de equilibrado o menos.
instruction-speed-any = Lleve el rotor a una velocidad estable que pueda repetir.
instruction-speed-as-before = Lleve el rotor a la misma velocidad.
instruction-speed-each = Lleve el rotor a cada velocidad.
instruction-restore-removed-mass = Después de esta lanzada se eliminó masa. Si no se puede reponer, no repita esta lanzada: empiece de nuevo el trabajo.
instruction-restore-bare = Para repetir esta lanzada, deshaga antes lo colocado para «{ $run }». El rotor no debe llevar ningún peso añadido.
instruction-restore-own-weights = Para repetir esta lanzada, deshaga antes lo colocado para «{ $run }». El rotor debe llevar solo los pesos de esta lanzada.
instruction-stop = Pare el rotor.
instruction-turn-back-to-fit = Devuelva el rotor a la posición de montaje de la lanzada inicial.
instruction-keep-trial = Deje puestos los pesos de prueba.
instruction-take-off-trial = Retire todos los pesos de prueba.
instruction-keep-calibration = Deje puesto el peso de calibración.
instruction-take-off-calibration = Retire el peso de calibración.
instruction-keep-earlier = Deje puestos los pesos anteriores.
instruction-take-off-earlier = Retire todos los pesos anteriores.
instruction-safety-propeller = Antes de tocar una pala: encendido desconectado, llave fuera, mezcla cortada. Suponga siempre que el motor puede arrancar. Calce las ruedas, amarre los cables y mantenga a todos lejos de la hélice.
instruction-safety = Si el rotor no tiene marca de cero, marque ahora 0°. Ponga un resguardo y manténgase fuera del plano de rotación mientras gire el rotor.
instruction-turn-back-to-run = Devuelva el rotor a su primera posición de montaje.
instruction-place-sensor = Ponga el sensor en «{ $place }».
instruction-type = Después teclee las lecturas.
instruction-record = Grabe la señal y elija el archivo.
instruction-read = Después tome la lectura.
instruction-read-virtual-at = Tome la lectura. El rotor virtual gira a { $rpm } rpm automáticamente.
instruction-read-virtual = Con el rotor virtual, solo tiene que tomar la lectura.
instruction-leave-weights = No cambie los pesos.
instruction-point-unread = { $point } aún no tiene lectura.
instruction-read-recording = Después tome la lectura de una grabación.
instruction-move-sensor = Pare el rotor y pase el sensor a «{ $place }».
instruction-read-next = Después tome la lectura siguiente.
instruction-take-off-loose = Retire antes { $weights }.
instruction-initial-repeat = Pare el rotor y arránquelo de nuevo. No cambie nada.
instruction-initial-propeller = Retire los pesos antiguos de equilibrado dinámico. No retire nunca los pesos de equilibrado estático.
instruction-initial-with-weights = Introduzca los pesos que lleva el rotor.
instruction-initial = No coloque aún ningún peso.
instruction-slow-roll = No cambie nada en el rotor. Hágalo girar despacio, de modo que las sondas solo midan su salto.
instruction-index-with-rotation = Pare el rotor. Sin añadir ningún peso, gírelo { $angle } sobre su utillaje, a favor del giro. La marca del tacómetro se queda en el utillaje.
instruction-index-against-rotation = Pare el rotor. Sin añadir ningún peso, gírelo { $angle } sobre su utillaje, en contra del giro. La marca del tacómetro se queda en el utillaje.
instruction-calibration-next = Pare el rotor. Retire el último peso y coloque este exactamente en su ángulo.
instruction-calibration-first = Pare el rotor y coloque este peso exactamente en su ángulo.
instruction-trial-first = { $count ->
    [one] Pare el rotor y coloque este peso de prueba bien sujeto.
   *[other] Pare el rotor y coloque estos pesos de prueba bien sujetos.
}
instruction-trial-keep-old = { $count ->
    [one] Pare el rotor. Deje puestos los pesos antiguos y coloque además este peso de prueba.
   *[other] Pare el rotor. Deje puestos los pesos antiguos y coloque además estos pesos de prueba.
}
instruction-trial-take-off-old = { $count ->
    [one] Pare el rotor. Retire los pesos antiguos y coloque este peso de prueba.
   *[other] Pare el rotor. Retire los pesos antiguos y coloque estos pesos de prueba.
}
instruction-trial-take-off-all = { $count ->
    [one] Pare el rotor. Retire todos los pesos anteriores y coloque este peso de prueba.
   *[other] Pare el rotor. Retire todos los pesos anteriores y coloque estos pesos de prueba.
}
instruction-trial-take-off-last = { $count ->
    [one] Pare el rotor. Retire el último peso de prueba y coloque este peso de prueba.
   *[other] Pare el rotor. Retire los últimos pesos de prueba y coloque estos pesos de prueba.
}
instruction-trial-keep-correction = { $count ->
    [one] Pare el rotor. Deje puestos los pesos de corrección y coloque además este peso de prueba.
   *[other] Pare el rotor. Deje puestos los pesos de corrección y coloque además estos pesos de prueba.
}
instruction-trial-after-removal = { $count ->
    [one] Pare el rotor. Déjelo como estaba en la última lanzada de prueba y coloque este peso de prueba.
   *[other] Pare el rotor. Déjelo como estaba en la última lanzada de prueba y coloque estos pesos de prueba.
}
instruction-trial-keep-last = { $count ->
    [one] Pare el rotor. Deje puesto el último peso de prueba y coloque además este peso de prueba.
   *[other] Pare el rotor. Deje puestos los últimos pesos de prueba y coloque además estos pesos de prueba.
}
instruction-check-refit = Pare el rotor. { $refit }. Compruebe que todo está bien sujeto.
instruction-check = Compruebe que todo está bien sujeto.

## A step's main button, where a result is withheld

app-way-out-repeat = Repetir { $run }
app-way-out-new-trials = Hacer nuevas pruebas
app-saved-coefficients-dropped = Los coeficientes guardados ya no se usan. Si fue un error, elija «{ $undo }» en el menú «{ $menu }».
app-way-out-store-offset = Guardar el desfase
app-way-out-enter-rotor = Indicar datos del rotor
app-way-out-second-plane = Equilibrar en dos planos

## Typed readings

app-typed-needs-amplitude = Introduzca la amplitud de { $point }.
app-typed-needs-phase = Introduzca la fase de { $point }.

## Live readings

app-reading-needs-mass = Introduzca antes la masa del peso.
app-reading-with-no-unit = { $amplitude } a { $phase }
app-reading-signal-not-kept = Se ha tomado la lectura, pero no se ha guardado su señal

app-spectrum-of-initial-run = Lanzada inicial, { $point }

## Corrections, and the next job

app-runs-full-title = No se pueden añadir más lanzadas
app-runs-full = { $count ->
    [one] Un trabajo puede tener hasta { $count } lanzada.
   *[other] Un trabajo puede tener hasta { $count } lanzadas.
}
app-machine-calibrated = La máquina está calibrada. A partir de ahora, una lanzada da la corrección.
app-record-fixed = Anotado: { $statement }. El trabajo se calcula de nuevo.
app-history-full-title = El historial está lleno
app-history-full = { $count ->
    [one] Un perfil puede tener hasta { $count } trabajo. Borre algunos trabajos o empiece un perfil nuevo.
   *[other] Un perfil puede tener hasta { $count } trabajos. Borre algunos trabajos o empiece un perfil nuevo.
}

app-overload = El plano { $plane } tendría { $mass } en total, lo que supera su límite de { $limit }.
app-overload-take-off = Retire antes los pesos que hay en este plano.

## The bench view, which has large type and little room

app-bench-compensated = { $run }, con compensación
app-bench-live = En vivo
app-bench-awaits-rotor = Esperando al rotor
app-bench-settling = La lectura empieza pronto. Si este peso aún no está colocado, pare el rotor.
app-awaits-steady-speed = Esperando velocidad estable
app-taking-reading = Tomando la lectura
app-bench-unreliable = Lectura no fiable
app-bench-taken-with-warning = Lectura tomada, con un aviso
app-bench-taken = Lectura tomada
app-bench-calculating = Calculando…
app-bench-not-final = El rotor se modificó en lanzadas posteriores, por lo que este no es el resultado final.

## The bench view's weights

app-bench-withheld = No se puede dar una corrección
app-bench-refusal = Plano { $plane }: { $reason }
app-bench-cannot-fit = No se pueden colocar los pesos
app-bench-already-checked = Esta lanzada de control ya está hecha. No vuelva a colocar estos pesos.
app-bench-in-tolerance = El rotor ya está en tolerancia.
app-bench-moved-by-hand = Estos pesos se han movido a mano en el dibujo.
app-bench-needs-mass-back = Esta corrección solo es válida si se repone la masa eliminada.
app-bench-poor-forecast = { $forecast } No coloque aún pesos definitivos.
app-bench-nothing-to-fit = Nada que colocar
app-bench-plane-radius = Plano { $plane }, radio { $radius }
app-bench-plane-trial-radius = Plano { $plane }, en el radio del peso de prueba
app-bench-plane = Plano { $plane }
app-bench-count-same-way = Cuente todos los ángulos en el mismo sentido desde la marca de cero.
app-bench-count-clockwise-with = Cuente en sentido horario desde la marca de cero, visto desde el lado { $end }: a favor del giro.
app-bench-count-clockwise-against = Cuente en sentido horario desde la marca de cero, visto desde el lado { $end }: en contra del giro.
app-bench-count-anticlockwise-with = Cuente en sentido antihorario desde la marca de cero, visto desde el lado { $end }: a favor del giro.
app-bench-count-anticlockwise-against = Cuente en sentido antihorario desde la marca de cero, visto desde el lado { $end }: en contra del giro.

## What hands-free running is doing

app-hands-free-no-source = El modo manos libres necesita una señal en vivo
app-hands-free-awaits-user = Esperando su acción
app-hands-free-stop-to-go-on = Pare el rotor para el paso siguiente
app-hands-free-awaits-stop = Esperando a que pare el rotor
app-hands-free-awaits-start = Esperando a que arranque el rotor
app-hands-free-awaits-speed = Esperando { $rpm } rpm
app-hands-free-awaits-slow-roll = Esperando un giro lento a menos de { $rpm } rpm

## Whether the live source is ready

app-channel = Canal { $number }
app-input-has-signal = { $sensor } tiene señal.
app-input-samples-lost = { $count ->
    [one] Se han perdido muestras { $count } vez. La lectura se reinicia tras cada pérdida.
   *[other] Se han perdido muestras { $count } veces. La lectura se reinicia tras cada pérdida.
}
app-input-no-tach = Aún no hay pulsos estables del tacómetro. Ponga el rotor en marcha y compruebe la orientación y el canal del tacómetro.
app-input-no-line = El espectro aún no tiene una línea clara cerca de la velocidad de equilibrado. Lleve el rotor a esa velocidad.
app-input-tach-speed = El tacómetro indica { $rpm } rpm.
app-input-line-speed = La 1x está a { $rpm } rpm.
app-input-tach-off-speed = El tacómetro indica { $rpm } rpm, pero la velocidad de equilibrado es de { $balancing_rpm } rpm.
app-input-line-off-speed = La 1x está a { $rpm } rpm, pero la velocidad de equilibrado es de { $balancing_rpm } rpm.
app-input-no-source = No hay ninguna fuente conectada.
app-input-connecting = Conectando con la fuente…
app-input-failed = { $cause } Heavyspot intenta reconectar cada segundo.
app-input-one-channel = La fuente tiene un canal, pero una lectura necesita un canal de vibración y otro de tacómetro. Si no tiene tacómetro, indíquelo en «Método».
app-input-too-few-channels = { $count ->
    [one] La fuente tiene { $count } canal. Asigne un canal a cada sensor, y al tacómetro si lo hay.
   *[other] La fuente tiene { $count } canales. Asigne un canal a cada sensor, y al tacómetro si lo hay.
}

## Sound cards

app-loop-back-failed = El canal { $channel } no ha superado el test de bucle. { $flaw } Después repita el test.
app-default-input = La entrada predeterminada del sistema es ahora «{ $input }». Elija una tarjeta de sonido por su nombre, para que el trabajo use siempre esa tarjeta.

## The check of the wiring

app-tap-tach = Taco
app-tap-sensor = Con el rotor parado, dé dos toques suaves en el sensor «{ $sensor }», con un segundo de intervalo.
app-tap-turn-rotor = Corte la energía del accionamiento. Gire el rotor a mano, de modo que la marca pase dos veces ante el tacómetro.
app-tap-parts-missing = Compruebe el cable y la alimentación de cada elemento no detectado, y la orientación del tacómetro. Después empiece de nuevo.
app-tap-other-wiring = Todos los elementos funcionan, pero los cables no coinciden con los canales configurados.
app-tap-all-well = Todos los elementos funcionan y están en el canal correcto.
app-tap-heard-once = Ha respondido el canal { $channel }. Repita una vez.
app-tap-heard-alike = Los canales { $first } y { $second } han respondido por igual. Toque un solo elemento, y con más suavidad.
app-tap-heard-taken = Ha respondido el canal { $channel }, pero ya se había hallado para «{ $sensor }». Si ha tocado otro sensor, uno de los dos no funciona.

## Readings from recordings

app-recording-needs-tach = Ninguna columna tiene la función «Taco». Elija una columna, o configure el trabajo sin tacómetro.
app-recording-needs-vibration = Una lectura necesita un canal de vibración.
app-recording-channel-twice = Cada canal solo puede tener una función.

app-recording-no-reading = La grabación no ha dado ninguna lectura

## Active balancing

app-active-needs-live-source = Una grabación no responde al movimiento de las masas. Elija una fuente en vivo.
app-active-needs-tach = El equilibrado activo necesita un tacómetro.
app-active-needs-directions = Introduzca el sentido de giro y el sentido de conteo en «Rotor».
app-active-needs-settings = Introduzca la banda muerta, el número de posiciones y ambos ángulos.
app-active-ended-by-edit = El equilibrado activo ha terminado, porque se ha cambiado el rotor o la configuración.
app-active-ended-by-job = El equilibrado activo ha terminado, porque el trabajo necesita la fuente de señal.

app-active-last-reading = Última 1x
app-active-masses = Masas
app-active-capacity = Capacidad en uso
app-active-moves = Movim.
app-active-dead-band = Banda muerta
app-active-mass = Masa { $number }
app-active-history = Evolución de la 1x. Cada punto es un movimiento
app-active-leave-mass = Deje la masa { $number } a { $angle }.
app-active-move-mass = Mueva la masa { $number } de { $old_angle } a { $new_angle }.
app-active-no-signal = No hay una 1x clara por encima del ruido. Compruebe que el sensor está conectado.
app-active-other-sensor-worse = La vibración en { $sensor } ha aumentado de { $first } a { $last } { $unit }. Un cabezal de equilibrado solo corrige un plano.
app-active-influence = Las dos masas juntas pueden anular aproximadamente { $amplitude } { $unit }.

## The analyser's diagrams

app-peaks-line = Línea
app-orders-axis = Órdenes
app-orders-title = { $sensor }: espectro de órdenes
app-envelope-unit = { $unit } pico
app-envelope-decibels = dB re 1 { $unit }
app-envelope-band-start = Desde
app-envelope-band-end = Hasta
app-envelope-title = { $sensor }: espectro de envolvente
app-envelope-band-title = Banda: de { $lowest } a { $highest } Hz
app-cepstrum-axis = Cuefrencia, ms
app-cepstrum-one-turn = 1 revolución
app-cepstrum-spacing = Líneas cada { $hertz } Hz
app-cepstrum-title = { $sensor }: cepstrum
app-orbit-tach = Taco
app-orbit-title = X: { $horizontal }. Y: { $vertical }
app-orbit-filtered-title = Solo 1x
app-trend-spectra-title = Espectros, en escala de raíz cuadrada

app-unit-input-level = nivel entrada

app-waterfall-title = { $sensor }: la línea más alta es de { $amplitude } { $unit }
app-waterfall-time-label = Segundos
app-waterfall-time-unit = segundos

## Run-ups and trends

app-run-up-failed = La rampa de velocidad no ha dado resultado
app-run-up-too-narrow = La velocidad medida ha variado demasiado poco. Compruebe el canal del tacómetro, y acelere o decelere el rotor en un rango amplio de velocidades.

app-trend-other-sensors = Los sensores o la calibración de la fuente no son los mismos que al inicio de la tendencia.
app-trend-stop-to-open = Se está registrando una tendencia. Detenga antes el registro.
app-trend-damaged = Registros dañados que se han omitido: { $count }.

## The bump test

app-bump-clipped = El último golpe saturó la señal, por lo que solo se ha usado la parte posterior a la saturación. Golpee con menos fuerza.
app-bump-double-hit = El último golpe fue doble, por lo que solo se ha usado la parte de la señal sin golpes.
app-bump-level-axis = % del pico
app-bump-last-blow = Último golpe
app-bump-needs-sensor = Elija un canal para un sensor, en «Sensores».
app-bump-too-few-blows = Se han hallado menos de dos golpes válidos. Un golpe debe ser cuatro veces mayor que la vibración previa.
app-bump-no-agreement = Los golpes no tienen ninguna frecuencia natural en común. Golpee siempre en el mismo punto y en la misma dirección.
app-bump-failed = El ensayo de impacto no ha dado resultado

## The tools' tables and live readings

app-tool-new-surface = Superficie { $number }
app-tool-needs-phases = Las lecturas en vivo necesitan un tacómetro, una sola velocidad y una entrada por sensor.
app-tool-needs-coefficients = Las lecturas en vivo necesitan los coeficientes de influencia de este rotor. Haga antes las lanzadas de prueba, en «Equilibrado».
app-tool-too-many-planes = Estas utilidades trabajan con uno o dos planos.
app-tool-other-speed = El rotor giró a { $rpm } rpm, pero los coeficientes son para { $coefficients_rpm } rpm.
app-tool-other-instrument = Los coeficientes se midieron con otro instrumento.
app-tool-other-virtual-rotor = Los coeficientes se midieron con otra clase de rotor (uno real y otro virtual).
app-tool-other-device = Los coeficientes se midieron con otro dispositivo.
app-tool-other-channel = Los coeficientes se midieron con otro canal.
app-tool-other-tach-edge = Los coeficientes se midieron con otro flanco del tacómetro.
app-tool-other-tach-pulses = Los coeficientes se midieron con otro número de pulsos del tacómetro.
app-tool-other-calibration = Los coeficientes se midieron con otra calibración.
app-tool-channel-missing = Falta el canal de un sensor.

app-tool-no-reading = No se ha tomado la lectura
app-tool-table-taken = La tabla reemplaza las lecturas de esta utilidad. «Deshacer» recupera las anteriores.
app-tool-paste-refused = El texto pegado no es una tabla para esta utilidad

## Exercises

app-new-exercise-title = Mi ejercicio

## The titles of the dialogs that ask for a file

app-choose-open = Abrir un perfil, una tabla, una grabación o una tendencia
app-choose-save = Guardar el perfil
app-choose-replay = Reproducir grabación
app-choose-reading = Tomar la lectura de una grabación
app-choose-record = Grabar en un archivo WAV
app-choose-export-runs = Exportar las lanzadas (csv, xlsx u ods)
app-choose-export-spectrum = Exportar el espectro
app-choose-import = Importar una tabla de lecturas
app-choose-trend = Iniciar una tendencia en un archivo nuevo
app-choose-report = Guardar el informe
app-choose-photograph = Añadir una fotografía (JPEG o PNG)
app-choose-logo = Elegir el logotipo de la empresa (JPEG o PNG)
app-choose-calibration = Importar la calibración de otro perfil
app-choose-edit-exercise = Abrir un ejercicio para editarlo
app-choose-save-exercise = Guardar el ejercicio
app-choose-sketch = Guardar el sketch del kit Heavyspot
app-choose-picture = Guardar la imagen

## Opening files. The texts named app-busy are shown while the user waits

app-not-opened = No se ha abierto el archivo
app-busy-opening = Abriendo
app-trend-running-title = Se está registrando una tendencia
app-trend-running = Detenga antes el registro. Todos los registros hechos hasta ahora están guardados.
app-no-calibration-in-file = Este perfil no contiene ninguna calibración de apoyos rígidos para este número de sensores y planos.

## Tables of runs

app-table-first-sensor = Sensor 1
app-table-summary = Lanzadas: { $runs }. Planos: { $planes }.
app-table-paste-refused = El texto pegado no es una tabla de lanzadas
app-table-pasted-recordings = La tabla cita grabaciones, que se buscan a partir de la carpeta de la tabla. En vez de pegarla, abra su archivo.
app-table-not-pasted = No se ha pegado la tabla
app-table-pasted-job-name = Lanzadas pegadas
app-busy-saving-layout = Guardando la estructura de la tabla
app-table-layout-not-kept = No se ha guardado la estructura de la tabla. { $error }
app-table-needs-job = La tabla cita grabaciones. Empiece o abra un trabajo, defina la función de cada canal en «Sensores» y abra de nuevo la tabla.
app-table-taken = Las lanzadas de la tabla reemplazan las de este trabajo. Sus ángulos usan el sentido de conteo de este rotor. «Deshacer» recupera las lanzadas anteriores.

## Saving files

app-not-saved = No se ha guardado el archivo
app-file-name-runs = { $job } lanzadas
app-file-name-spectrum = { $job } espectro
app-file-name-report = { $job } informe
app-file-name-exercise = { $exercise } ejercicio
app-busy-finding-file = Buscando el archivo
app-report-saved = Se ha guardado el informe
app-busy-opening-report = Abriendo el informe
app-no-viewer-title = No se ha podido iniciar ningún visor de PDF
app-no-viewer = Abra este archivo en su propio visor: { $path }
app-no-spectrum = Aún no hay espectro.
app-busy-saving = Guardando
app-saved = Se ha guardado { $path }.

## Photographs and the letterhead

app-photograph-not-added = No se ha añadido la fotografía
app-photograph-needs-job = Una fotografía pertenece a un trabajo. Empiece o abra antes un trabajo.
app-busy-reading-photograph = Leyendo la fotografía
app-photograph-added = Se ha añadido la fotografía { $number } al informe.
app-busy-reading-logo = Leyendo el logotipo
app-logo-not-changed = No se ha cambiado el logotipo
app-busy-saving-letterhead = Guardando el membrete
app-letterhead-not-kept = No se ha guardado el membrete. { $error }
app-photographs-too-many = { $count ->
    [one] Un trabajo puede tener hasta { $count } fotografía. Quite antes una.
   *[other] Un trabajo puede tener hasta { $count } fotografías. Quite antes una.
}
app-photographs-too-large = Un perfil puede tener hasta { $megabytes } MB de fotografías, incluido su historial. Quite las fotografías de trabajos anteriores en «Coeficientes e historial», en el paso Informe.

## The copy of unsaved work

app-autosave-failed = No se está haciendo copia de seguridad del trabajo sin guardar, así que guarde a menudo. { $error }
app-recover-job = { $count ->
    [one] El trabajo { $job }, con { $count } lanzada
   *[other] El trabajo { $job }, con { $count } lanzadas
}
app-recover-exercise = El ejercicio { $exercise }
app-busy-deleting = Borrando
app-recover-not-deleted = No se ha borrado la copia de seguridad
app-recover-more = Hay más trabajo sin guardar. Inicie de nuevo Heavyspot para restaurarlo.

## Other notices and failures

app-task-panicked = Un error de Heavyspot ha detenido la tarea «{ $task }». El trabajo no ha cambiado. Guárdelo ahora. Para más detalles, elija «Ver el registro» en el menú Ayuda.
app-task-panicked-title = Una tarea no ha terminado
app-recorded = Se ha grabado { $path }.
app-recording-stopped = Grabación detenida
app-stale-runs-removed = Se han borrado las lanzadas que ya no corresponden al trabajo. «Deshacer» las recupera.
app-stale-runs-filed = El rotor se ha modificado después de su lanzada inicial, por lo que hace falta una nueva lanzada inicial. Lo hecho hasta ahora está en el historial.
app-busy-saving-preferences = Guardando las preferencias
app-preferences-not-kept = No se han guardado las preferencias. { $error }

app-task-not-begun = No se ha podido iniciar la tarea

app-no-settings-folder = Este sistema no tiene carpeta de configuración.
app-busy-opening-log = Abriendo registro
app-no-log = No hay registro
