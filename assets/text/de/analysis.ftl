## Window functions of a spectrum

taper-hann = Hann
taper-flat-top = Flat-Top
taper-rectangular = Rechteck

## What was wrong with the signal of a reading

signal-issue-clipped = Das Signal ist übersteuert, der Messwert daher falsch. Verringern Sie die Eingangsverstärkung und wiederholen Sie alle Läufe mit der neuen Verstärkung.
signal-issue-dead = Es liegt kein Signal an. Prüfen Sie den Sensor, sein Kabel und seine Stromversorgung.
signal-issue-gaps = { $count ->
    [one] An { $count } Stelle gingen Abtastwerte verloren. Diese Umdrehungen wurden ausgelassen oder aufgefüllt. Tritt das erneut auf, schließen Sie andere Programme oder senken Sie die Abtastrate.
   *[other] An { $count } Stellen gingen Abtastwerte verloren. Diese Umdrehungen wurden ausgelassen oder aufgefüllt. Tritt das erneut auf, schließen Sie andere Programme oder senken Sie die Abtastrate.
}
signal-issue-unsteady-speed = Die Drehzahl hat sich während der Messung um { $percent } % geändert. Halten Sie sie stabil und in jedem Lauf gleich.
signal-issue-drift = Der 1x-Anteil driftete während der Messung. Lassen Sie die Maschine warmlaufen, messen Sie länger und prüfen Sie auf Lockerung, Anstreifen oder Resonanz.
signal-issue-faint = Es gibt keinen stabilen 1x-Anteil über dem Rauschen, daher ist die Phase nicht zuverlässig. Messen Sie länger oder bei höherer Drehzahl.
signal-issue-few-counts = Der 1x-Anteil umfasst nur { $counts } Stufen des A/D-Wandlers, die Auflösung ist daher schlecht. Erhöhen Sie die Verstärkung, wählen Sie einen kleineren Bereich oder verwenden Sie einen empfindlicheren Sensor.
signal-issue-beat-remains = Eine Nachbarmaschine oder Netzbrummen erzeugt alle { $seconds } s eine Schwebung mit dem 1x-Anteil. Es wurden zu wenige Schwebungen gemessen, um sie ganz herauszurechnen. Messen Sie länger oder halten Sie die Nachbarmaschine an.
signal-issue-beat-removed = Eine Nachbarmaschine oder Netzbrummen erzeugt alle { $seconds } s eine Schwebung mit dem 1x-Anteil. Die Schwebung wurde herausgerechnet, sicherer ist es aber, die Nachbarmaschine anzuhalten.
signal-issue-tach-missed = Die Tachoimpulse waren unregelmäßig ({ $missed } fehlend). Der Messwert ist entsprechend korrigiert. Reinigen Sie die Marke, decken Sie blanke Stellen der Welle ab und richten Sie den Drehzahlgeber neu aus.
signal-issue-tach-strays = Die Tachoimpulse waren unregelmäßig ({ $strays } überzählig). Der Messwert ist entsprechend korrigiert. Reinigen Sie die Marke, decken Sie blanke Stellen der Welle ab und richten Sie den Drehzahlgeber neu aus.
signal-issue-tach-missed-and-strays = Die Tachoimpulse waren unregelmäßig ({ $missed } fehlend, { $strays } überzählig). Der Messwert ist entsprechend korrigiert. Reinigen Sie die Marke, decken Sie blanke Stellen der Welle ab und richten Sie den Drehzahlgeber neu aus.
signal-issue-tach-patchy = Die Tachoimpulse waren nur in { $percent } % des Signals stabil. Der Rest wurde nicht verwendet. Prüfen Sie den Drehzahlgeber und messen Sie bei stabiler Drehzahl.
signal-issue-tach-coarse = Die Tachoflanke liegt zwischen Abtastwerten im Abstand von { $degrees }°, was die Unsicherheit erhöht. Verwenden Sie eine höhere Abtastrate.
signal-issue-tach-smooth = Das Tachosignal ist eine glatte Schwingung, kein Impuls. Stellen Sie sicher, dass der Kanal weder Netzbrummen noch ein Schwingungssignal führt.
signal-issue-tach-ambiguous = Der Drehzahlgeber erfasst mehrere ähnliche Marken je Umdrehung, daher kann sich die Phase in jedem Lauf auf eine andere Marke beziehen. Decken Sie alle Marken bis auf eine ab oder verbreitern Sie eine Marke.
signal-issue-speed-multiple = Der Drehzahlgeber misst das { $times }-Fache der Wuchtdrehzahl. Möglicherweise zählt er Schaufeln oder Schrauben. Lassen Sie nur eine Marke übrig, stellen Sie { $times } Impulse je Umdrehung ein oder berichtigen Sie die Wuchtdrehzahl.
signal-issue-cut-short = Die Datei ist kürzer, als ihr Dateikopf angibt. Die vorhandenen Daten wurden verwendet.
signal-issue-no-tach = Auf Kanal { $channel } liegt kein brauchbares Tachosignal: Es hat keine stabilen Impulse. Prüfen Sie den Kanal, den Drehzahlgeber und seine Marke.
signal-issue-no-line = Das Spektrum hat keine klare, stabile Linie innerhalb von { $percent } % um { $rpm } U/min. Prüfen Sie die Wuchtdrehzahl und ob das Signal mindestens { $turns } Umdrehungen enthält.

## The loop-back test, in which a sound card's output plays into its inputs

loop-failure-rate-too-low = Der Loopback-Test erfordert eine Abtastrate von mindestens { $hertz } Hz.
loop-failure-nothing-heard = Kein Eingang hat das Testsignal empfangen. Prüfen Sie das Kabel, den gewählten Ausgang und seine Lautstärke.
loop-failure-interrupted = Während des Tests gingen Abtastwerte verloren. Schließen Sie andere Programme und messen Sie erneut.
loop-flaw-not-connected = Das Testsignal wurde nicht empfangen.
loop-flaw-clipped = Das Testsignal ist übersteuert. Verringern Sie die Ausgangslautstärke.
loop-flaw-noisy = Das Testsignal ist zu schwach. Erhöhen Sie die Ausgangslautstärke.
loop-flaw-automatic-gain = Eine automatische Verstärkung oder ein Begrenzer ist aktiv, daher sind Läufe nicht vergleichbar. Schalten Sie alle Audioverbesserungen aus.
loop-flaw-noise-suppression = Die Rauschunterdrückung ist aktiv und entfernt gleichbleibende Schwingungen. Schalten Sie alle Audioverbesserungen aus.
loop-flaw-irregular = Der Frequenzgang ist nicht flach. Verwenden Sie ein Kabel und schalten Sie Equalizer und andere Effekte aus.

## The bump test, in which the machine at rest is struck

blow-refused-turning = Ein Anschlag wurde nicht verwendet, weil der Drehzahlgeber zeigt, dass sich der Rotor dreht. Rotor anhalten.
blow-refused-no-ringing = Ein Anschlag wurde nicht verwendet, weil keine freie Schwingung folgte. Den Sensor auf festen Sitz prüfen und in Sensorrichtung anschlagen.
blow-refused-clipped = Ein Anschlag wurde nicht verwendet, weil das Signal übersteuert war. Leichter anschlagen oder die Eingangsverstärkung verringern.
natural-blows-shown = { $shown } von { $blows }
natural-head-damping = Dämpfung
natural-head-blows = Anschläge
natural-spectrum-title = Gemitteltes Spektrum. Anschläge: { $blows }
natural-near-balancing-speed = Die Wuchtdrehzahl von { $rpm } U/min liegt nahe der Eigenfrequenz bei { $hertz } Hz ({ $natural_rpm } U/min). Dort verändert eine kleine Drehzahländerung die Messwerte stark. Wuchten Sie bei einer Drehzahl mit mehr Abstand zu dieser Frequenz.
natural-near-both-speeds = Die Wucht- und Betriebsdrehzahl von { $rpm } U/min liegt nahe der Eigenfrequenz bei { $hertz } Hz ({ $natural_rpm } U/min). Die Messwerte sind möglicherweise nicht wiederholbar, und eine kleine Unwucht verursacht starke Schwingungen. Ändern Sie die Drehzahl oder die Steifigkeit der Abstützung.
natural-near-service-speed = Die Betriebsdrehzahl von { $rpm } U/min liegt nahe der Eigenfrequenz bei { $hertz } Hz ({ $natural_rpm } U/min). Dort verursacht eine kleine Unwucht starke Schwingungen. Ändern Sie die Drehzahl oder die Steifigkeit der Abstützung.
natural-mark-both-speeds = Wuchten, Betrieb
natural-mark-balancing-speed = Wuchten
natural-mark-service-speed = Betrieb
natural-report-heading = Anschlagtest
natural-report-table = Eigenfrequenzen

## Machine faults

machine-fault-unbalance = Unwucht
machine-fault-misalignment = Ausrichtfehler
machine-fault-looseness = Lockerung
machine-fault-resonance = Resonanz
machine-fault-blade-pass = Schaufelpassage
machine-fault-gears = Zahneingriff
machine-fault-electrical = Elektrischer Fehler
machine-fault-outer-race = Außenringschaden
machine-fault-inner-race = Innenringschaden
machine-fault-ball = Wälzkörperschaden
machine-fault-cage = Käfigschaden
machine-fault-bearing = Lagerschaden
suspect-unbalance = Verdacht auf Unwucht
suspect-misalignment = Verdacht auf Ausrichtfehler
suspect-looseness = Verdacht auf Lockerung
suspect-resonance = Verdacht auf Resonanz
suspect-blade-pass = Verdacht auf Schaufelpassage
suspect-gears = Verdacht auf Zahneingriff
suspect-electrical = Verdacht auf elektrischen Fehler
suspect-outer-race = Verdacht auf Außenringschaden
suspect-inner-race = Verdacht auf Innenringschaden
suspect-ball = Verdacht auf Wälzkörperschaden
suspect-cage = Verdacht auf Käfigschaden
suspect-bearing = Verdacht auf Lagerschaden

## The evidence for a fault, from the spectrum. A line is a peak of the spectrum.

symptom-unbalance = Der 1x-Anteil macht { $percent } % des Gesamtwerts aus. Eine verbogene Welle ergibt dasselbe Signal.
symptom-harmonics = { $count ->
    [one] { $count } starke Harmonische.
   *[other] { $count } starke Harmonische.
}
symptom-harmonics-and-halves = { $count ->
    [one] { $count } starke Harmonische und halbe Ordnungen.
   *[other] { $count } starke Harmonische und halbe Ordnungen.
}
symptom-misalignment = Der 2x-Anteil macht { $second_percent } % des Gesamtwerts aus, der 3x-Anteil { $third_percent } %.
symptom-second-on-mains = Der 2x-Anteil liegt bei einer Netzfrequenz. Verschwindet er sofort beim Abschalten des Stroms, ist die Ursache elektrisch.
symptom-order-is-teeth = Diese Ordnung entspricht der Zähnezahl.
symptom-order-is-blades = Diese Ordnung entspricht der Schaufelzahl.
symptom-order-may-be-teeth = Ein Zahnrad mit dieser Zähnezahl würde die Linie verursachen.
symptom-order-on-mains = Die Linie liegt auch bei einer Netzfrequenz, aber diese Schaufelzahl würde dieselbe Linie verursachen.
symptom-order-may-be-blades = Diese Schaufelzahl würde die Linie verursachen.
symptom-order-with-sidebands = Bei { $order }x liegt eine Linie, mit Seitenbändern im Abstand 1x.
symptom-order = Bei { $order }x liegt eine Linie.
symptom-mains = Bei { $hertz } Hz, einer Netzfrequenz, liegt eine Linie. Bleibt sie bei abgeschalteter Maschine, ist es Netzbrummen in der Verkabelung.

## The evidence for bearing damage. $symbol names a defect frequency: BPFO, BPFI, 2 BSF or FTF.

symptom-envelope-line = Das Hüllkurvenspektrum hat bei { $hertz } Hz eine Linie mit dem { $times }-Fachen des Umgebungspegels (Harmonische: { $harmonics }, Seitenbänder: { $sidebands }).
symptom-two-parts = Die Linie kann { $symbol } oder { $other_symbol } sein, daher ist das schadhafte Teil ungewiss.
symptom-part-without-impacts = Die Linie ist { $symbol }, aber das Signal hat keine scharfen Stöße. Daher ist das schadhafte Teil ungewiss.
symptom-part-without-speed = Die Linie kann { $symbol } sein, aber die Drehzahl ist nicht bestätigt. Daher ist das schadhafte Teil ungewiss.
symptom-part-of-both-bearings = Die Linie ist { $symbol } von Lager { $first } und von Lager { $second }.
symptom-part-of-bearing = Die Linie ist { $symbol } von Lager { $bearing }.
symptom-impacts = Stöße wiederholen sich mit { $hertz } Hz ({ $order }x); das ist kein Vielfaches der Wellendrehzahl. Auch ein getakteter Antrieb oder eine andere Welle kann dies verursachen.
symptom-ball-or-cage = Diese Frequenz ist FTF. Ein Kugel- oder Käfigschaden kann sie verursachen.
symptom-part-too-few-lines = { $symbol } liegt bei dieser Frequenz, aber es gibt zu wenige Harmonische und Seitenbänder, um das Teil zu bestimmen.
symptom-needs-bearing-data = Geben Sie die Lagerdaten ein, um das schadhafte Teil zu bestimmen.
symptom-fits-no-part = Diese Frequenz passt zu keinem Teil der eingegebenen Lager.
symptom-knock = Bei jeder zweiten Umdrehung tritt ein Stoß auf. Auch Anstreifen kann dies verursachen.

## What the search for faults could not judge

symptom-doubt-too-short = Das Signal enthält zu wenige Umdrehungen, um die Ordnungen zu trennen.
symptom-doubt-speed-differs = Bei { $rpm } U/min liegt keine Linie, aber eine starke Linie bei { $found_rpm } U/min. Prüfen Sie die Drehzahl.
symptom-doubt-speed-on-mains = Die Linie bei { $rpm } U/min liegt bei einer Netzfrequenz und kann daher Netzbrummen statt des 1x-Anteils sein.
symptom-doubt-no-speed = Im Signal wurde keine Wellendrehzahl von { $least_rpm } bis { $most_rpm } U/min gefunden, daher sind die Fehlerhinweise weniger sicher. Prüfen Sie, ob die Maschine läuft, und prüfen Sie ihre Drehzahl.
symptom-doubt-part-on-order = Stöße wiederholen sich mit { $order }x, und { $symbol } liegt bei derselben Frequenz. Die Ursache kann die Welle oder das Lager sein.
symptom-doubt-part-on-mains = Stöße wiederholen sich mit { $hertz } Hz, einem Vielfachen der Netzfrequenz, und { $symbol } liegt bei derselben Frequenz. Bleiben die Stöße bei stehender Maschine, sind sie elektrisch. Andernfalls messen Sie erneut bei einer anderen Drehzahl.
symptom-true-speed = Das Signal deutet auf eine tatsächliche Drehzahl von { $rpm } U/min hin.

## Names of the lines in a spectrum. Keep them short.

line-name-blade-pass = { $order }x Schaufeln
line-name-gear-mesh = { $order }x Zahneingriff
line-name-mains = Netz
line-name-mains-multiple = { $times } × Netz
line-name-either = { $first } oder { $second }

## The data of a rolling bearing

rolling-bearing-element-too-large = Der Wälzkörperdurchmesser muss kleiner als der Teilkreisdurchmesser sein.
rolling-bearing-orders-impossible = Geben Sie die Werte je Umdrehung der Welle ein. FTF darf höchstens 0,5 sein und BPFO höchstens BPFI.
rolling-bearing-makers-differ = Lager mit derselben Nummer haben je nach Hersteller verschiedene Kugeln. Verwenden Sie die Daten Ihres Herstellers, falls vorhanden.

## Machine classes and severity zones. Rigid, flexible and soft describe the machine's support.

machine-class-medium-rigid = ISO 20816-3, 15 bis 300 kW, starr
machine-class-medium-flexible = ISO 20816-3, 15 bis 300 kW, elastisch
machine-class-large-rigid = ISO 20816-3, über 300 kW, starr
machine-class-large-flexible = ISO 20816-3, über 300 kW, elastisch
machine-class-1 = ISO 10816-1, Klasse I: klein
machine-class-2 = ISO 10816-1, Klasse II: mittel
machine-class-3 = ISO 10816-1, Klasse III: groß, starr
machine-class-4 = ISO 10816-1, Klasse IV: groß, weich
severity-zone-a = Zone A
severity-zone-b = Zone B
severity-zone-c = Zone C
severity-zone-d = Zone D
severity-meaning-a = wie eine neue Maschine
severity-meaning-b = für Dauerbetrieb geeignet
severity-meaning-c = für Dauerbetrieb nicht geeignet
severity-meaning-d = so hoch, dass Schäden entstehen können

## A run-up, and its critical speeds

critical-found = { $times ->
    [one] { $rpm } U/min, Überhöhungsfaktor { $times }.
   *[other] { $rpm } U/min, Überhöhungsfaktor { $times }.
}
critical-found-coarsely = { $times ->
    [one] { $rpm } U/min, Überhöhungsfaktor { $times } oder mehr (die Drehzahlschritte sind für einen genauen Wert zu groß).
   *[other] { $rpm } U/min, Überhöhungsfaktor { $times } oder mehr (die Drehzahlschritte sind für einen genauen Wert zu groß).
}
critical-none = In diesem Bereich wurde keine kritische Drehzahl gefunden.
critical-amplitude-title = { $sensor }: 1x über Drehzahl
critical-phase-title = Phase
critical-polar-title = Polardiagramm
critical-mark-balancing-speed = Wuchten
critical-phase-axis = Grad

## The figures that a trend follows

indicator-overall = Gesamtwert
indicator-rms = Effektiv
indicator-peak = Spitze
indicator-crest-factor = Crestfaktor
indicator-kurtosis = Kurtosis
indicator-broadband = Breitband
indicator-unit-velocity = mm/s eff
indicator-broadband-rose-alone = Der Breitbandpegel ist um den Faktor { $times } gestiegen, ohne Lagerlinie. Das deutet auf lose Partikel oder verschmutztes Fett hin.
indicator-broadband-rose = Der Breitbandpegel ist um den Faktor { $times } gestiegen.
indicator-line-grew = Die { $symbol }-Linie ist um den Faktor { $times } gestiegen, was auf fortschreitenden Verschleiß hindeutet.
indicator-line-new = Die { $symbol }-Linie ist neu, was auf einen Schaden hindeutet. Beobachten Sie, ob die Linie wächst.
indicator-line-steady = Die { $symbol }-Linie bleibt, wächst aber nicht, was auf einen Schaden hindeutet, der nicht fortschreitet.
indicator-axis-minutes = Minuten
indicator-axis-hours = Stunden
indicator-axis-days = Tage
indicator-level-alert = Warnung
indicator-level-alarm = Alarm
