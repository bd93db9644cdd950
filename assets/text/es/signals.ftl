## The analyser's pages

signals-tab-spectrum = Espectro
signals-tab-orders = Órdenes
signals-tab-waterfall = Cascada
signals-tab-envelope = Envolvente
signals-tab-cepstrum = Cepstrum
signals-tab-orbit = Órbita
signals-tab-run-up = Rampa
signals-tab-bump-test = Impacto
signals-tab-trend = Tendencia
signals-tab-active = Equilibrado activo
signals-listening = Midiendo durante unos segundos…
signals-no-signal = Sin señal
signals-peak-list = { $channel }: líneas más altas
signals-orders-empty = Un espectro de órdenes necesita un tacómetro y unos segundos de giro.
signals-envelope-empty = La envolvente necesita unos segundos de señal y una banda dentro del rango de frecuencias de la señal.
signals-orbit-empty = Una órbita necesita un tacómetro, y una sonda horizontal y otra vertical en un mismo apoyo. Defina sus posiciones y direcciones en «Sensores» y ponga el rotor en marcha.
signals-speed-map-empty = Un mapa según la velocidad necesita un tacómetro y una velocidad variable. Acelere o decelere el rotor.
signals-virtual-stopped = El rotor virtual está parado. Arránquelo en la barra superior.
signals-channels-and-units = Canales y unidades
signals-channel-1x = 1x, { $channel }
signals-vector = { $amplitude } { $unit } a { $phase }
signals-statistics = RMS { $rms } y pico { $peak } { $unit }. Factor de cresta { $crest }; asimetría { $skewness }; curtosis { $kurtosis }.
signals-speed-changing = La velocidad está cambiando. Los nombres de las líneas y los indicios de fallo se muestran con la velocidad estable.
signals-release = Reanudar
signals-hold = Congelar
signals-stop-recording = Parar ({ $seconds } s)
signals-record = Grabar…
signals-export-spectrum = Exportar espectro…

signals-examined = Canal
signals-examined-name = Canal analizado

## The analyser's settings

signals-range-up-to = Hasta { $hertz } Hz
signals-range-by-speed = Según velocidad
signals-range-all = Todo
signals-range = Rango
signals-orders-note = Se muestrea por ángulo del eje, de modo que las líneas siguen nítidas aunque cambie la velocidad.
signals-cepstrum-note = Las líneas equiespaciadas, como los armónicos o las bandas laterales, dan aquí un solo pico.
signals-orbit-note = La sonda horizontal apunta a la derecha del gráfico, y la vertical, hacia arriba. El hueco está justo antes del punto del tacómetro.
signals-window-and-averaging = Ventana y promediado
signals-axis-orders = Órdenes
signals-axis = Frecuencia
signals-amplitude-linear = Lineal
signals-amplitude-density = Densidad
signals-amplitude = Amplitud
signals-cursor-single = Simple
signals-cursor-harmonics = Armónicos
signals-cursor-sidebands = Bandas lat.
signals-cursor = Cursor
signals-cursor-spacing = Paso de bandas lat.
signals-overlay = Superponer
signals-overlay-peak-hold = Máximos
signals-overlay-stored = Guardado
signals-overlay-stored-hint = Guarda este espectro para comparar. También puede abrir un espectro exportado.
signals-overlay-other-unit = El espectro guardado está en { $unit }, y solo se muestra en esa unidad.
signals-waterfall-lines = Líneas
signals-waterfall-by-time = Colores según tiempo
signals-waterfall-by-speed = Colores según velocidad
signals-waterfall-kind = Vista
signals-waterfall-note = Las líneas que siguen a la velocidad son oblicuas. Una resonancia o el zumbido de red dan una línea vertical.
signals-band = Banda
signals-band-automatic = Automática
signals-band-manual = Manual
signals-band-automatic-note = Se elige la banda con los impactos más agudos. Los impactos del rodamiento aparecen como líneas en su espectro de envolvente.
signals-band-from = Banda desde
signals-band-to = Banda hasta
signals-window = Ventana
signals-resolution-option = { $hertz } Hz, en { $seconds } s
signals-resolution = Resolución
signals-averaging-none = Ninguno
signals-averaging-count = { $count ->
    [one] { $count } espectro
   *[other] { $count } espectros
}
signals-averaging = Promediado
signals-stated-speed = Vel. del rotor
signals-stated-speed-name = Vel. introducida
signals-stated-speed-note = Ningún tacómetro mide la velocidad. Tecléela para identificar las líneas. Basta la de la placa de características.

## The run-up

signals-run-up-empty = Aquí se representa la 1x según la velocidad, mientras el rotor acelera o se detiene por inercia.
signals-run-up-heading = Halle las velocidades críticas
signals-run-up-needs-tach = Una rampa de velocidad necesita un tacómetro.
signals-run-up-guide-virtual = El rotor virtual acelera automáticamente, en 24 segundos.
signals-run-up-guide-running = Aumente la velocidad despacio, o desconecte el accionamiento y deje que el rotor se detenga por inercia. No supere nunca la velocidad de servicio.
signals-run-up-finish = Terminar
signals-run-up-guide-recording = Toda la grabación se analiza de una vez.
signals-read-recording = Analizar la grabación
signals-run-up-guide-idle = Inicie la medición. Después acelere el rotor, o deje que se detenga por inercia.
signals-run-up-begin = Iniciar una rampa
signals-run-up-open = Abrir una tabla…
signals-run-up-open-hint = Con columnas de rpm, amplitud y fase
signals-run-up-delete = Borrar
signals-run-up-criticals = Velocidades críticas

## The bump test

signals-bump-empty = Aquí se muestra la vibración tras cada golpe, con su espectro.
signals-bump-saved-virtual = El ensayo guardado es del rotor virtual. Solo se muestra cuando esa es la fuente.
signals-bump-saved-real = El ensayo guardado es de una máquina real. No se muestra mientras la fuente sea el rotor virtual.
signals-bump-heading = Halle las frecuencias naturales
signals-bump-frequencies = Frecuencias naturales
signals-bump-guide-recording = Toda la grabación se analiza de una vez. Debe contener al menos dos golpes.
signals-bump-guide-virtual = El rotor virtual se para, y usted golpea su apoyo A.
signals-bump-guide-idle = Pare el rotor y bloquee el accionamiento. Deje los sensores en su sitio y use un martillo blando.
signals-bump-begin = Iniciar ensayo de impacto
signals-bump-delete = Borrar
signals-bump-guide-listening = Golpee la carcasa del apoyo en la dirección del sensor. Espere a que se cuente el golpe y vuelva a golpear en el mismo punto.
signals-bump-strike = Golpear
signals-bump-count = Golpes: { $count } de { $wanted }
signals-bump-finish = Terminar ya
signals-bump-cancel = Cancelar
signals-bump-rotor-turns = El tacómetro indica que el rotor está girando. Pare el rotor.
signals-bump-no-speeds = Introduzca las velocidades en «Rotor», para compararlas con estas frecuencias.
signals-bump-none-near = Ninguna de estas frecuencias naturales está cerca de una velocidad de este trabajo.
signals-bump-other-directions = La máquina puede tener otras frecuencias naturales en otra dirección.

## The trend

signals-trend-empty = Aquí se representan los niveles y las líneas de rodamiento en el tiempo, tras el primer registro.
signals-trend-heading = Supervise la máquina en el tiempo
signals-trend-begin = Iniciar tendencia…
signals-trend-stop = Detener registro
signals-trend-resume = Seguir registrando
signals-trend-needs-source = Elija antes una fuente en vivo.
signals-trend-records = Registros en { $file }: { $count }.
signals-trend-next-record = Próximo registro en { $seconds } s.
signals-trend-open = Abrir…
signals-trend-new = Nueva…
signals-trend-plan = Registrar
signals-trend-seconds-name = Segundos por registro
signals-trend-plan-every = cada
signals-trend-minutes-name = Minutos entre registros
signals-trend-keep-signals = Guardar también cada señal en bruto
signals-trend-indicator = Gráfico
signals-trend-indicator-name = Indicador
signals-trend-levels = Alerta, alarma
signals-trend-alert-level = Nivel de alerta
signals-trend-alarm-level = Nivel de alarma
signals-trend-over-alarm = Por encima del nivel de alarma: { $indicators }.
signals-trend-over-alert = Por encima del nivel de alerta: { $indicators }.
signals-trend-none-over = Ningún indicador supera su nivel de alerta.

## Active balancing

signals-active-empty = Aquí se muestran la 1x, las dos masas y su evolución, tras el inicio.
signals-active-advised-setting = Posiciones recomendadas
signals-active-head = Cabezal
signals-active-heading = Equilibre con el rotor en marcha
signals-active-guide-head = Un cabezal de equilibrado mueve dos masas iguales mientras gira el rotor virtual, y mantiene la 1x dentro de una banda muerta.
signals-active-guide-person = Heavyspot supervisa la 1x. Cuando sale de la banda muerta, indica dónde situar dos masas iguales.
signals-active-mover-head = Cabezal
signals-active-mover-person = Operario
signals-active-mover = Movidas por
signals-active-band-note = Si el campo está vacío, la banda muerta es aproximadamente el 10 % de la vibración inicial.
signals-active-start = Iniciar
signals-active-band = Banda muerta
signals-active-positions-unit = por rev.
signals-active-positions = Posiciones
signals-active-mass-angles = Masas a
signals-active-mass = Masa { $number }
signals-active-positions-note = Las posiciones están equiespaciadas desde la marca de cero. Para una ranura, introduzca 360.
signals-active-waiting = Esperando al rotor
signals-active-masses-moved = He movido las masas
signals-active-resume = Continuar
signals-active-guide-turning = Mantenga la velocidad estable.
signals-active-guide-still = Lleve el rotor a su velocidad habitual.
signals-active-stop = Detener el afino
signals-active-end = Terminar equil. activo
signals-active-stop-rotor = Pare el rotor antes de tocar las masas.
signals-active-virtual = En el rotor virtual
signals-active-fouling = Se acumula un depósito
signals-active-shed-lump = Desprender un trozo
