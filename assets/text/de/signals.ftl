## The analyser's pages

signals-tab-spectrum = Spektrum
signals-tab-orders = Ordnungen
signals-tab-waterfall = Wasserfall
signals-tab-envelope = Hüllkurve
signals-tab-cepstrum = Cepstrum
signals-tab-orbit = Orbit
signals-tab-run-up = Hochlauf
signals-tab-bump-test = Anschlagtest
signals-tab-trend = Trend
signals-tab-active = Aktives Wuchten
signals-listening = Messung läuft einige Sekunden…
signals-no-signal = Kein Signal
signals-peak-list = { $channel }: höchste Linien
signals-orders-empty = Ein Ordnungsspektrum erfordert einen Drehzahlgeber und einige Sekunden Drehung.
signals-envelope-empty = Die Hüllkurve erfordert einige Sekunden Signal und ein Band innerhalb des Frequenzbereichs des Signals.
signals-orbit-empty = Ein Orbit erfordert einen Drehzahlgeber sowie einen horizontalen und einen vertikalen Wegsensor an einem Lager. Legen Sie deren Positionen und Richtungen unter „Sensoren“ fest und lassen Sie den Rotor laufen.
signals-speed-map-empty = Eine Darstellung über der Drehzahl erfordert einen Drehzahlgeber und eine veränderliche Drehzahl. Fahren Sie den Rotor hoch oder herunter.
signals-virtual-stopped = Der virtuelle Rotor steht. Starten Sie ihn in der Leiste oben.
signals-channels-and-units = Kanäle und Einheiten
signals-channel-1x = 1x, { $channel }
signals-vector = { $amplitude } { $unit } bei { $phase }
signals-statistics = Effektivwert { $rms } und Spitze { $peak } { $unit }. Crestfaktor { $crest }; Schiefe { $skewness }; Kurtosis { $kurtosis }.
signals-speed-changing = Die Drehzahl ändert sich. Liniennamen und Fehlerhinweise erscheinen bei stabiler Drehzahl.
signals-release = Fortsetzen
signals-hold = Halten
signals-stop-recording = Stopp ({ $seconds } s)
signals-record = Aufzeichnen…
signals-export-spectrum = Spektrum-Export…
signals-examined = Kanal
signals-examined-name = Analysierter Kanal

## The analyser's settings

signals-range-up-to = Bis { $hertz } Hz
signals-range-by-speed = Nach Drehzahl
signals-range-all = Alles
signals-range = Bereich
signals-orders-note = Nach Wellenwinkel abgetastet, daher bleiben die Linien bei Drehzahländerung scharf.
signals-cepstrum-note = Linien in gleichem Abstand, etwa Harmonische oder Seitenbänder, ergeben hier eine einzige Spitze.
signals-orbit-note = Der horizontale Wegsensor weist im Diagramm nach rechts, der vertikale nach oben. Die Lücke liegt direkt vor dem Tachopunkt.
signals-window-and-averaging = Fenster und Mittelung
signals-axis-orders = Ordnungen
signals-axis = Frequenz
signals-amplitude-linear = Linear
signals-amplitude-density = Dichte
signals-amplitude = Amplitude
signals-cursor-single = Einzeln
signals-cursor-harmonics = Harmonische
signals-cursor-sidebands = Seitenbänder
signals-cursor = Cursor
signals-cursor-spacing = Seitenbandabstand
signals-overlay = Einblenden
signals-overlay-peak-hold = Max. halten
signals-overlay-stored = Gemerkt
signals-overlay-stored-hint = Merkt dieses Spektrum zum Vergleich. Sie können auch ein exportiertes Spektrum öffnen.
signals-overlay-other-unit = Das gemerkte Spektrum liegt in { $unit } vor und wird nur in dieser Einheit gezeigt.
signals-waterfall-lines = Linien
signals-waterfall-by-time = Farben über Zeit
signals-waterfall-by-speed = Farben über Drehzahl
signals-waterfall-kind = Anzeige
signals-waterfall-note = Linien, die der Drehzahl folgen, verlaufen schräg. Eine Resonanz oder Netzbrummen ergibt eine senkrechte Linie.
signals-band = Band
signals-band-automatic = Automatisch
signals-band-manual = Manuell
signals-band-automatic-note = Gewählt wird das Band mit den schärfsten Stößen. Lagerstöße erscheinen als Linien in seinem Hüllkurvenspektrum.
signals-band-from = Band von
signals-band-to = Band bis
signals-window = Fenster
signals-resolution-option = { $hertz } Hz, in { $seconds } s
signals-resolution = Auflösung
signals-averaging-none = Keine
signals-averaging-count = { $count ->
    [one] { $count } Spektrum
   *[other] { $count } Spektren
}
signals-averaging = Mittelung
signals-stated-speed = Rotordrehzahl
signals-stated-speed-name = Eingegebene Drehzahl
signals-stated-speed-note = Kein Drehzahlgeber misst die Drehzahl. Geben Sie sie ein, um die Linien zuzuordnen. Die Drehzahl vom Typenschild genügt.

## The run-up

signals-run-up-empty = Hier wird der 1x-Anteil über der Drehzahl aufgetragen, während der Rotor hoch- oder ausläuft.
signals-run-up-heading = Kritische Drehzahlen finden
signals-run-up-needs-tach = Ein Hochlauf erfordert einen Drehzahlgeber.
signals-run-up-guide-virtual = Der virtuelle Rotor läuft automatisch in 24 Sekunden hoch.
signals-run-up-guide-running = Die Drehzahl langsam erhöhen, oder den Antrieb abschalten und den Rotor auslaufen lassen. Die Betriebsdrehzahl niemals überschreiten.
signals-run-up-finish = Beenden
signals-run-up-guide-recording = Die ganze Aufzeichnung wird in einem Schritt analysiert.
signals-read-recording = Aufzeichnung analysieren
signals-run-up-guide-idle = Die Messung starten. Dann den Rotor hochfahren oder auslaufen lassen.
signals-run-up-begin = Hochlauf starten
signals-run-up-open = Tabelle öffnen…
signals-run-up-open-hint = Mit den Spalten rpm, amplitude und phase
signals-run-up-delete = Löschen
signals-run-up-criticals = Krit. Drehzahlen

## The bump test

signals-bump-empty = Hier erscheint die Schwingung nach jedem Anschlag, mit ihrem Spektrum.
signals-bump-saved-virtual = Der gespeicherte Versuch gilt für den virtuellen Rotor. Er erscheint nur, wenn dieser die Quelle ist.
signals-bump-saved-real = Der gespeicherte Versuch gilt für eine echte Maschine. Er erscheint nicht, solange der virtuelle Rotor die Quelle ist.
signals-bump-heading = Eigenfrequenzen finden
signals-bump-frequencies = Eigenfrequenzen
signals-bump-guide-recording = Die ganze Aufzeichnung wird in einem Schritt analysiert. Sie muss mindestens zwei Anschläge enthalten.
signals-bump-guide-virtual = Der virtuelle Rotor hält an, und Sie schlagen sein Lager A an.
signals-bump-guide-idle = Rotor anhalten und den Antrieb gegen Wiedereinschalten sichern. Die Sensoren an ihrem Platz lassen und einen Schonhammer verwenden.
signals-bump-begin = Anschlagtest starten
signals-bump-delete = Löschen
signals-bump-guide-listening = Das Lagergehäuse in Sensorrichtung anschlagen. Warten, bis der Anschlag gezählt ist, dann dieselbe Stelle erneut anschlagen.
signals-bump-strike = Anschlagen
signals-bump-count = Anschläge: { $count } von { $wanted }
signals-bump-finish = Jetzt beenden
signals-bump-cancel = Abbrechen
signals-bump-rotor-turns = Der Drehzahlgeber zeigt, dass sich der Rotor dreht. Rotor anhalten.
signals-bump-no-speeds = Geben Sie die Drehzahlen unter „Rotor“ ein, um sie mit diesen Frequenzen zu vergleichen.
signals-bump-none-near = Keine dieser Eigenfrequenzen liegt nahe einer Drehzahl dieses Auftrags.
signals-bump-other-directions = In einer anderen Richtung kann die Maschine andere Eigenfrequenzen haben.

## The trend

signals-trend-empty = Nach dem ersten Datensatz werden hier Pegel und Lagerlinien über der Zeit aufgetragen.
signals-trend-heading = Maschine über längere Zeit überwachen
signals-trend-begin = Trend starten…
signals-trend-stop = Trend anhalten
signals-trend-resume = Trend fortsetzen
signals-trend-needs-source = Wählen Sie zuerst eine Live-Quelle.
signals-trend-records = Datensätze in { $file }: { $count }.
signals-trend-next-record = Nächster Datensatz in { $seconds } s.
signals-trend-open = Öffnen…
signals-trend-new = Neu…
signals-trend-plan = Messen
signals-trend-seconds-name = Sekunden je Datensatz
signals-trend-plan-every = alle
signals-trend-minutes-name = Minuten zwischen Datensätzen
signals-trend-keep-signals = Auch jedes Rohsignal speichern
signals-trend-indicator = Anzeige
signals-trend-indicator-name = Kennwert
signals-trend-levels = Warnung, Alarm
signals-trend-alert-level = Warnschwelle
signals-trend-alarm-level = Alarmschwelle
signals-trend-over-alarm = Über der Alarmschwelle: { $indicators }.
signals-trend-over-alert = Über der Warnschwelle: { $indicators }.
signals-trend-none-over = Kein Kennwert liegt über seiner Warnschwelle.

## Active balancing

signals-active-empty = Nach dem Start erscheinen hier der 1x-Anteil, die beiden Massen und ihr Verlauf.
signals-active-advised-setting = Empfohlene Positionen
signals-active-head = Wuchtkopf
signals-active-heading = Bei laufendem Rotor wuchten
signals-active-guide-head = Ein Wuchtkopf verstellt bei laufendem virtuellem Rotor zwei gleiche Massen und hält den 1x-Anteil in einem Totband.
signals-active-guide-person = Heavyspot überwacht den 1x-Anteil. Verlässt er das Totband, zeigt Heavyspot, wohin zwei gleiche Massen zu stellen sind.
signals-active-mover-head = Kopf
signals-active-mover-person = Bediener
signals-active-mover = Verstellung
signals-active-band-note = Bei leerem Feld beträgt das Totband etwa 10 % der Urschwingung.
signals-active-start = Starten
signals-active-band = Totband
signals-active-positions-unit = je Umdr.
signals-active-positions = Positionen
signals-active-mass-angles = Massen bei
signals-active-mass = Masse { $number }
signals-active-positions-note = Die Positionen sind ab der Nullmarke gleichmäßig verteilt. Für eine Nut geben Sie 360 ein.
signals-active-waiting = Warten auf den Rotor
signals-active-masses-moved = Massen sind verstellt
signals-active-resume = Fortsetzen
signals-active-guide-turning = Die Drehzahl stabil halten.
signals-active-guide-still = Rotor mit seiner üblichen Drehzahl laufen lassen.
signals-active-stop = Trimmen anhalten
signals-active-end = Aktives Wuchten beenden
signals-active-stop-rotor = Rotor anhalten, bevor Sie die Massen berühren.
signals-active-virtual = Am virtuellen Rotor
signals-active-fouling = Ein Belag wächst an
signals-active-shed-lump = Stück abplatzen lassen
