## The tools, and what they share

tool-title-runout = Schlag
tool-title-repeatability = Wiederholbarkeit
tool-title-reduction = Reduziertest
tool-title-gauge = R&R-Studie
tool-title-process = Prozess
tool-title-life = Lagerlebensdauer
tool-title-shaft = Welle
tool-title-fatigue = Wellenermüdung
tool-no-tolerance = Der Rotor hat keine Toleranz für Ebene { $plane }. Geben Sie hier eine Toleranz oder unter „Rotor“ die Rotordaten ein.
tool-no-verdict = Noch unbewertet

## Runout

tool-runout-faint = Der Schlag ist kleiner als seine Unsicherheit, daher ist sein höchster Punkt unbekannt.
tool-runout-gap = In einer Lücke von { $degrees }° liegt kein Punkt, daher kann ein Formfehler wie Schlag aussehen. Messen Sie rund um das Teil.
tool-runout-repeats-differ = Die wiederholten Messwerte weichen systematisch ab. Prüfen Sie, dass das Teil nicht verrutscht ist und jede Spalte Messwerte enthält.
tool-runout-radius-missing = Nur einige Punkte haben einen Radius. Geben Sie für jeden Punkt einen Radius ein.
tool-runout-no-fit = An diese Punkte lässt sich keine Sinuskurve anpassen. Messen Sie mehr Punkte, rund um das Teil.
tool-runout-columns-apart = Zwei Messwertspalten haben keinen gemeinsamen Punkt, daher sind ihre Nullstellungen nicht vergleichbar. Tragen Sie die Messwerte in eine Spalte ein.
tool-runout-float-missing = Der Punkt bei { $angle } hat keinen Messwert des Axialspiels. Geben Sie das Axialspiel für jeden Punkt ein oder für keinen.
tool-runout-too-few = { $count ->
    [one] Zu wenige Punkte. Der Schlag und seine Unsicherheit erfordern Messwerte bei mindestens { $min_angles } verschiedenen Winkeln, vorhanden ist aber { $count }.
   *[other] Zu wenige Punkte. Der Schlag und seine Unsicherheit erfordern Messwerte bei mindestens { $min_angles } verschiedenen Winkeln, vorhanden sind aber { $count }.
}
tool-runout-one-sided = Alle Punkte liegen auf einer Seite: Auf { $gap }° des Kreises liegt kein Punkt. Messen Sie rund um das Teil.
tool-runout-undecided = Einschließlich seiner Unsicherheit kann der Schlag bis zu { $percent } der Toleranz beanspruchen.
tool-runout-advice = Stammt der Schlag von einem Dorn oder von einer Passung, die später demontiert wird, kann Auswuchten den Rotor nicht in Toleranz halten. Setzen Sie die Passung instand oder nutzen Sie das Umschlagwuchten.
tool-runout-headline = Schlag { $runout }
tool-runout-headline-times = Schlag verursacht das { $times }-Fache der Toleranz
tool-runout-headline-percent = Schlag beansprucht { $percent } der Toleranz
tool-runout-needs-mass = Um die Unwucht aus dem Schlag zu berechnen, geben Sie die Rotormasse ein, bei einer Planfläche auch deren Radius.
tool-runout-static = Ist der ganze Rotor um die Hälfte dieses Schlags exzentrisch, beträgt die statische Unwucht { $unbalance }, mit der schweren Stelle am höchsten Punkt.
tool-runout-couple = Hat der ganze Körper diese Neigung, beträgt die Momentenunwucht { $unbalance } an jedem Lager.
tool-runout-figure = Schlag
tool-runout-high-point = Höchster Punkt
tool-runout-form-error = Formfehler
tool-runout-scatter = Form- und Messfehler
tool-runout-reading-error = Messfehler
tool-runout-angle-axis = Grad
tool-runout-true-circle = Ideal
tool-runout-high-arrow = Hoch
tool-runout-unrolled = Messwerte und angepasste Sinuskurve
tool-runout-round = Form, überhöht

## The direction of an axis

tool-axis-needs-readings = Für die Achsrichtung verwenden Sie für alle Punkte denselben Radius und drei Messwerte je Punkt.
tool-axis-plumb = Abweichung von der Senkrechten: Das dem Messgerät zugewandte Achsende weist { $first } und { $second }.
tool-axis-level = Abweichung vom rechten Winkel und von der Waagerechten: Das dem Messgerät zugewandte Achsende weist { $first } und { $second }.
tool-axis-parallel = Von derselben Ebene aus gemessen weicht die Achse von der Parallelen zu { $surface } um { $first } und { $second } ab.
tool-axis-towards-1 = { $tilt } zu Station 1 hin
tool-axis-towards-3 = { $tilt } zu Station 3 hin
tool-axis-towards-2 = { $tilt } zu Station 2 hin
tool-axis-away-from-2 = { $tilt } von Station 2 weg
tool-axis-up = { $tilt } nach oben
tool-axis-down = { $tilt } nach unten

## Tests of a balancing machine

tool-test-no-readings = Es gibt noch keine Messwerte.
tool-test-constant = Alle Messwerte einer Ebene sind gleich, daher ist der Test nicht gültig. Prüfen Sie, ob die Maschine misst und ihre Auflösung fein genug ist.
tool-test-unfinished = Ausgelassene Zeilen, weil eine Masse oder ein Winkel fehlt: { $unfinished }.

## The repeatability test

tool-repeatability-too-few = { $count ->
    [one] Der Test erfordert mindestens fünf Messwerte, vorhanden ist aber { $count }.
   *[other] Der Test erfordert mindestens fünf Messwerte, vorhanden sind aber { $count }.
}
tool-repeatability-plane = Ebene { $plane }: Die Streuung beträgt { $scatter } der Toleranz, erlaubt sind { $allowed }.
tool-test-no-accuracy = Dieser Test prüft nicht die Richtigkeit. Dafür dient der Reduziertest.
tool-repeatability-pass = Bestanden: gut wiederholbar
tool-repeatability-fail = Nicht bestanden: schlecht wiederholbar
tool-repeatability-drift = Die Messwerte driften in eine Richtung. Lassen Sie die Maschine warmlaufen und suchen Sie nach einem Gewicht oder Teil, das langsam wandert.
tool-repeatability-advice = Prüfen Sie Lagerzapfen und Tragrollen, den Antriebsriemen, die Passung auf dem Dorn und die Tachomarke.
tool-repeatability-allowed = Erlaubt
tool-repeatability-scatter = Streuung, 95 %
tool-tolerance = Toleranz
tool-repeatability-fraction = Toleranzanteil
tool-repeatability-furthest = Größte Abweichung
tool-repeatability-as-read = Ebene { $plane }, Messwerte
tool-repeatability-about-mean = Abweichung vom Mittelwert

## The reduction test

tool-reduction-needs-bare = Der Test erfordert einen Messwert ohne das bekannte Gewicht. Dieser wird von den anderen abgezogen.
tool-reduction-needs-angles = Ebene { $plane } erfordert Messwerte mit dem bekannten Gewicht bei mindestens drei weit auseinanderliegenden Winkeln.
tool-reduction-mirrored = Die Winkel laufen in der falschen Richtung. Prüfen Sie Zählrichtung und Drehrichtung.
tool-reduction-poor-separation = Die Ebenentrennung ist schlecht. Prüfen Sie die Maße oder kalibrieren Sie neu.
tool-reduction-random = Der Fehler ändert sich von Schritt zu Schritt. Prüfen Sie die Wiederholbarkeit und die Positionen des Gewichts.
tool-reduction-angle-off = Der Winkel ist falsch. Prüfen Sie Drehzahlgeber und Nullmarke und kalibrieren Sie den Winkel.
tool-reduction-amount-off = Der Betrag ist falsch. Prüfen Sie Radius, Drehzahl und Masse des Gewichts und kalibrieren Sie neu.
tool-reduction-plane-and-separation = Ebene { $plane }: Der schlechteste Messwert ergäbe eine Reduzierung von { $reduction }. Die Ebenentrennung beträgt { $separation }.
tool-reduction-plane = Ebene { $plane }: Der schlechteste Messwert ergäbe eine Reduzierung von { $reduction }.
tool-reduction-amount-error = Betragsfehler
tool-reduction-angle-error = Winkelfehler
tool-reduction-worst = Min. Reduzierung
tool-reduction-separation = Ebenentrennung
tool-reduction-angle-axis = Winkel des Gewichts
tool-reduction-error-axis = % des Gewichts
tool-reduction-circles = Ebene { $plane }: Messwerte in ihren 10:1-Kreisen
tool-reduction-vector-error = Vektorfehler
tool-reduction-over-100 = über 100:1
tool-reduction-pass = Bestanden: Reduzierung erreicht 10:1
tool-reduction-fail = Nicht bestanden: Reduzierung unter 10:1
tool-reduction-plane-untested = Die andere Ebene wurde nicht geprüft.

## Gauge repeatability and reproducibility

tool-gauge-advice-operators = Der größte Teil der Streuung entsteht zwischen den Bedienern. Prüfen Sie, wie jeder Bediener den Rotor einlegt und seine Marke setzt.
tool-gauge-advice-machine = Der größte Teil der Streuung stammt von der Maschine. Prüfen Sie Lagerzapfen, Tragrollen und Antrieb.
tool-gauge-repeats-missing = { $repeats ->
    [one] Jeder Bediener muss jeden Rotor { $repeats }-mal messen. Bediener { $operator } hat Rotor { $rotor } noch nicht abgeschlossen.
   *[other] Jeder Bediener muss jeden Rotor { $repeats }-mal messen. Bediener { $operator } hat Rotor { $rotor } noch nicht abgeschlossen.
}
tool-gauge-too-few-rotors = Die Studie erfordert mindestens zwei Rotoren.
tool-gauge-plane = Ebene { $plane }: R&R beträgt { $spread } der Toleranz, erlaubt sind { $allowed }.
tool-gauge-amounts-flatter = R&R der Beträge ist für diese Maschine zu optimistisch, weil es die Winkelstreuung außer Acht lässt.
tool-gauge-far-out = Einige Rotoren sind weit außer Toleranz. Rotoren nahe der Toleranz ergeben ein repräsentativeres Ergebnis.
tool-gauge-one-operator = Mit einem Bediener wird die Vergleichspräzision nicht geprüft.
tool-gauge-on-vectors = R&R der Vektoren
tool-gauge-on-amounts = R&R der Beträge
tool-gauge-plot = Ebene { $plane }: Abweichung vom Mittel je Rotor
tool-gauge-table = 6 Standardabweichungen / Toleranz
tool-gauge-pass = Bestanden: Die Maschine ist fähig
tool-gauge-fail = Nicht bestanden: zu viel Streuung
tool-gauge-vectors = Vektoren
tool-gauge-amounts = Beträge
tool-gauge-machine = Maschine
tool-gauge-operators = Bediener
tool-gauge-total = R&R

## Process capability

tool-process-bias = Versatz
tool-process-too-few = { $count ->
    [one] Die Studie erfordert { $min_rotors } fertige Rotoren mit einer Urunwucht bis zum { $max_initial }-Fachen der Toleranz, vorhanden ist aber { $count }.
   *[other] Die Studie erfordert { $min_rotors } fertige Rotoren mit einer Urunwucht bis zum { $max_initial }-Fachen der Toleranz, vorhanden sind aber { $count }.
}
tool-process-bias-before = In Ebene { $plane } häufen sich die Urunwuchten um { $mass } bei { $angle }. Dieser systematische Versatz stammt aus der Konstruktion oder von den Vorrichtungen und ließe sich vor dem Auswuchten beseitigen.
tool-process-bias-after = In Ebene { $plane } häufen sich die Restunwuchten um { $mass } bei { $angle }. Dieser systematische Versatz stammt von den Vorrichtungen oder von der Art, wie Gewichte angebracht werden.
tool-process-fair-sample = In Ebene { $plane } besteht die repräsentative Stichprobe aus den { $count } Rotoren mit einer Urunwucht vom 3- bis 8-Fachen der Toleranz. Mit den übrigen Rotoren beträgt Cpk { $cpk }.
tool-process-no-fair-sample = In Ebene { $plane } hatten für eine repräsentative Stichprobe zu wenige Rotoren eine Urunwucht vom 3- bis 8-Fachen der Toleranz.
tool-process-left-out = Bei Cpk ausgelassene Rotoren, weil ihre Urunwucht über dem 10-Fachen der Toleranz lag: { $left_out }.
tool-process-rough = Bei weniger als 30 Rotoren sind dies Näherungswerte.
tool-process-rotor-axis = Rotor
tool-process-residual-axis = % der Toleranz
tool-process-plot-before = Ebene { $plane } vorher
tool-process-plot-after = Nachher
tool-process-run-chart = Verlauf
tool-process-summary = { $count ->
    [one] Am Ende außer Toleranz: { $out } von { $count } Rotor. Ein fähiger Prozess hat keinen solchen Rotor, einen Cpk von mindestens { $capable_cpk } und unter { $percent } erwarteten Ausschuss.
   *[other] Am Ende außer Toleranz: { $out } von { $count } Rotoren. Ein fähiger Prozess hat keinen solchen Rotor, einen Cpk von mindestens { $capable_cpk } und unter { $percent } erwarteten Ausschuss.
}
tool-process-poorest = Die geringste Reduzierung in dieser Ebene war { $ratio }:1.
tool-process-median = Median-Reduzierung
tool-process-yield = Erstausbeute
tool-process-fair-cpk = Cpk der Stichprobe
tool-process-cpk = Cpk
tool-process-expected-out = Erwarteter Ausschuss
tool-process-pass = Der Prozess ist fähig
tool-process-fail = Der Prozess ist nicht fähig

## Bearing life

tool-life-laboratory = Labor
tool-life-sealed = Abgedichtet
tool-life-shielded = Deckscheiben
tool-life-slight-dirt = Wenig Schmutz
tool-life-typical-dirt = Üblicher Schmutz
tool-life-severe-dirt = Viel Schmutz
tool-life-thin-oil = Die Ölviskosität ist für das Modell der Norm zu niedrig, die Lebensdauer ist daher kürzer als jeder Wert hier.
tool-life-overload = Die Last liegt über der halben Tragzahl, daher gilt die Norm nicht.
tool-life-very-long = Fett oder Dichtungen begrenzen die Lebensdauer dieses Lagers, nicht die Ermüdung.
tool-life-grit = Harte Partikel können ein Lager viel früher verschleißen.
tool-life-no-load = Das Lager hat keine Last. Geben Sie eine Last oder die Rotormasse ein.
tool-life-before = Vorher
tool-before-balancing = Vor dem Wuchten
tool-life-after = Nachher
tool-after-balancing = Nach dem Wuchten
tool-life-unbalance-axis = Unwucht am Lager, { $unit }
tool-life-life-axis = % der Lebensdauer ohne Unwucht
tool-life-entered-factor = Der Verunreinigungsbeiwert ist ein eingegebener Wert oder ein ungefährer Richtwert.
tool-life-viscosities-swapped = Die Viskosität muss bei 100 °C niedriger sein als bei 40 °C. Prüfen Sie beide Viskositäten.
tool-life-basic = Nominell, L10
tool-life-modified = Erweitert, ohne Unwucht
tool-life-cost = { $state }: Eine Unwucht von { $unbalance } erzeugt eine Kraft von { $force } und verkürzt die Lebensdauer um { $percent }.
tool-life-factors = Bei { $rpm } U/min und einer Last von { $load }: Viskositätsverhältnis { $viscosity }; Verunreinigungsbeiwert { $contamination }; Lebensdauerbeiwert { $life }; Zuverlässigkeitsbeiwert { $reliability }.
tool-life-headline = Lager { $bearing }: { $hours }
tool-life-chart = Lebensdauer über Unwucht
tool-life-million-hours = { $millions } Mio. h

## A lubricant's cleanliness

tool-lubricant-needs-particles = Geben Sie die Werte des Öls für Partikel über 6 µm und über 14 µm ein.
tool-lubricant-particles-swapped = Ein Öl kann nicht mehr Partikel über 14 µm als über 6 µm haben. Prüfen Sie beide Werte.
tool-lubricant-beyond-classes = Öl mit –/{ $fine }/{ $coarse } ist schmutziger als jede Klasse nach ISO 281. Sein Beiwert beruht auf ungefähren Richtwerten und kann zu hoch sein.
tool-lubricant-oil-class = Öl mit –/{ $fine }/{ $coarse } wird als Klasse –/{ $class_fine }/{ $class_coarse } nach ISO 281, Anhang A, behandelt.
tool-lubricant-very-clean = Sehr sauber
tool-lubricant-clean = Sauber
tool-lubricant-typical-dirt = Üblicher Schmutz
tool-lubricant-severe-dirt = Viel Schmutz
tool-lubricant-very-severe-dirt = Sehr viel Schmutz
tool-lubricant-grease-factor = Der Verunreinigungsbeiwert stammt aus ISO 281, Anhang A, für Fett.

## A shaft's deflection

tool-shaft-bore-too-large = Die Bohrung der Welle muss kleiner als ihr Durchmesser sein.
tool-shaft-position-axis = Ab Lager A, { $unit }
tool-shaft-force-up = { $force } aufwärts
tool-shaft-load-a = Last auf A
tool-shaft-load-b = Last auf B
tool-shaft-largest-deflection = Größte Durchbiegung
tool-shaft-critical = Erste kritische Drehzahl
tool-shaft-speed-ratio = Die Betriebsdrehzahl beträgt { $percent } der ersten kritischen Drehzahl. Für einen starren Rotor muss sie unter { $limit } liegen.
tool-shaft-no-critical = Keine krit. Drehzahl
tool-shaft-no-critical-advice = Keine Masse biegt die Welle. Ergänzen Sie ein Gewicht oder beziehen Sie die Wellenmasse ein.
tool-shaft-rigid = Der Rotor kann als starr gelten
tool-shaft-rigid-advice = Die Lager sind als steif angenommen. Weiche Lager senken die kritische Drehzahl. Ein Hochlauf zeigt die tatsächliche kritische Drehzahl.
tool-shaft-flexible = Der Rotor ist elastisch
tool-shaft-flexible-advice = Wuchten Sie den Rotor bei mehreren Drehzahlen aus.
tool-shaft-chart = Durchbiegung

## A shaft's fatigue

tool-fatigue-mean-axis = Mittelspannung, MPa
tool-fatigue-alternating-axis = Ausschlagspannung, MPa
tool-fatigue-goodman-line = Sicherheit 1
tool-fatigue-needs-material = Geben Sie Zugfestigkeit und Dauerfestigkeit des Werkstoffs ein.
tool-fatigue-limit-too-high = Die Dauerfestigkeit muss unter der Zugfestigkeit liegen.
tool-fatigue-no-unbalance-known = Die Unwucht ist unbekannt, ihre Kraft ist daher nicht berücksichtigt. Geben Sie eine Unwucht ein oder wuchten Sie den Rotor aus.
tool-fatigue-no-torque = Es ist kein Drehmoment eingegeben, es ist daher nicht berücksichtigt.
tool-fatigue-no-notch = Die Welle ist als ungekerbt angenommen. Eine Passfedernut oder ein Absatz kann die Sicherheit halbieren.
tool-fatigue-polished = Die Oberfläche ist als poliert angenommen.
tool-fatigue-with-unbalance = Mit Unwucht
tool-fatigue-needs-shaft = Die Seite „Welle“ enthält nur Beispielwerte. Geben Sie dort Ihre Welle ein oder übernehmen Sie die Werte mit „Fürs Protokoll behalten“.
tool-fatigue-without-unbalance = Ohne Unwucht
tool-fatigue-factor-in-state = { $state }: Sicherheit
tool-fatigue-this-shaft = Diese Welle
tool-fatigue-part-limit = Dauerfestigkeit des Bauteils
tool-fatigue-no-load = Die Welle hat keine Last. Geben Sie auf der Seite „Welle“ eine Last ein.
tool-fatigue-weakest = Die schwächste Stelle liegt { $distance } von Lager A entfernt. Dort beträgt die Ausschlagspannung { $alternating } und die Mittelspannung { $mean }.
tool-fatigue-breaks = Die Sicherheit liegt unter 1: Die Welle kann durch Ermüdung brechen.
tool-fatigue-small-margin = Eine Sicherheit unter { $factor } lässt wenig Reserve.
tool-fatigue-near-critical = Die Welle läuft nahe oder über ihrer kritischen Drehzahl. Dort kann die Spannung viel höher sein als hier berechnet.
tool-fatigue-headline = Sicherheit gegen Dauerbruch { $factor }
tool-fatigue-chart = Goodman-Diagramm

## The tools' pages

tool-form-import = Tabellenimport…
tool-form-import-hint = Oder eine Tabelle aus einer Tabellenkalkulation einfügen
tool-form-report = Protokoll…
tool-form-sample-title = Oder eine solche Tabelle einfügen oder importieren
tool-form-delete-row = Zeile { $row } löschen

## The fields for runout

tool-runout-form-intro = Das Teil unter einem Messmittel drehen und dieses an Marken rund um das Teil ablesen.
tool-runout-form-intro-note = Dieses Werkzeug liefert den Schlag (Rund- oder Planlauf), seinen höchsten Punkt und die Unwucht, die er verursacht.
tool-runout-form-surface = Fläche
tool-runout-form-add-surface = Neu
tool-runout-form-delete-surface = Löschen
tool-runout-form-read-on = Messort
tool-runout-form-rim = Umfang
tool-runout-form-face = Planfläche
tool-runout-form-radius = Radius
tool-runout-form-read-with = Messen mit
tool-runout-form-dial = Messuhr
tool-runout-form-staff = Latte/Nivellier
tool-runout-form-gauge = Messmittel
tool-runout-form-gauge-unit = Messeinheit
tool-runout-form-name-and-axis = Name und Achse
tool-runout-form-name = Name
tool-runout-form-surface-name = Name der Fläche
tool-runout-form-axis-note = Messen Sie eine Planfläche an drei Stationen, um die Richtung der Achse zu erhalten.
tool-runout-form-axis-none = Keine
tool-runout-form-axis-level = Horizontal
tool-runout-form-axis-upright = Vertikal
tool-runout-form-axis = Achse
tool-runout-form-spread = Stationswinkel
tool-runout-form-spread-name = Winkel zwischen den Stationen
tool-runout-form-stations-note = Jeden Punkt von einer Bezugsebene aus messen, während er drei Stationen durchläuft: eine Seite, oben und die andere Seite.
tool-runout-form-marks-question = An wie vielen Marken messen Sie? Deren Winkel können Sie später ändern.
tool-runout-form-marks = { $count ->
    [one] { $count } Marke
   *[other] { $count } Marken
}
tool-runout-form-sample-note = Eine Messwertspalte genügt. Für eine Planfläche können Sie die Spalten „radius“ und „float“ ergänzen.
tool-runout-form-add-point = Neuer Punkt
tool-runout-form-add-repeat = Neue Messreihe
tool-runout-form-angle = Winkel
tool-runout-form-station = Station { $number }
tool-runout-form-reading = Messwert { $number }
tool-runout-form-float = Axialspiel
tool-runout-form-other-radius = Anderer Radius
tool-runout-form-angle-name = Winkel { $number }
tool-runout-form-reading-name = Punkt { $number }, Messwert { $reading }
tool-runout-form-float-name = Punkt { $number }, Axialspiel
tool-runout-form-radius-name = Punkt { $number }, Radius

## The fields for the tests

tool-test-form-repeatability = Einen Rotor zehnmal messen. Ihn zwischen den Läufen aus der Maschine heben.
tool-test-form-reduction = Ein bekanntes Gewicht schrittweise rund um einen ausgewuchteten Rotor versetzen. Die Maschine muss es bei jedem Schritt richtig messen.
tool-test-form-gauge = Zwei Bediener messen je fünf Rotoren zweimal. Wählen Sie Rotoren nahe der Toleranz.
tool-test-form-process = Das Los sind die fertigen Aufträge dieses Profils, sofern Sie keine Tabelle eingeben.
tool-test-form-fit-weight = Rotor anhalten. Nur { $mass } bei { $angle } in Ebene { $plane } anbringen und den Rotor laufen lassen.
tool-test-form-run-bare = Rotor ohne das bekannte Gewicht laufen lassen.
tool-test-form-run-rotor = Bediener { $operator }: Rotor { $rotor } in die Maschine einlegen und laufen lassen.
tool-test-form-run-again = Rotor herausheben, wieder einlegen und laufen lassen.
tool-test-form-row-instruction = Zeile { $row }. { $instruction }
tool-test-form-tolerance-name = Toleranz je Ebene
tool-test-form-tolerance-note = Leer: vom Rotor
tool-test-form-allowed = Erlaubte Streuung
tool-test-form-allowed-name = Prozent der Toleranz
tool-test-form-show = Zeigen
tool-test-form-lay-out = Testtabelle anlegen
tool-test-form-type-row = Den Messwert der Maschine in die Zeile eingeben.
tool-test-form-take-reading = Messen
tool-test-form-intro = Messwerte sind schwere Stellen: eine Masse am Radius der Ebene und ihr Winkel.
tool-test-form-type-batch = Los eingeben
tool-test-form-sample-note = Die Tabelle kann eine oder zwei Ebenen haben. Eine Einheit in Klammern, etwa (g·mm), wird erkannt.
tool-test-form-add-row = Neue Zeile
tool-test-form-delete-all = Alle löschen
tool-test-form-readings-note = Jeder Messwert ist die schwere Stelle, als Masse am Radius der Ebene.
tool-test-form-known-weight = Bekanntes Gewicht
tool-test-form-rotor = Rotor
tool-test-form-operator = Bediener
tool-test-form-serial = Seriennr.
tool-test-form-shots = Ausgl.
tool-test-form-plane-before = Ebene { $number } vorher
tool-test-form-plane-after = Ebene { $number } nachher
tool-test-form-plane = Ebene { $number }
tool-test-form-rotor-name = Zeile { $number }, Rotor
tool-test-form-operator-name = Zeile { $number }, Bediener
tool-test-form-serial-name = Zeile { $number }, Seriennummer
tool-test-form-shots-name = Zeile { $number }, Ausgleiche
tool-test-form-mass-name = Zeile { $number }, { $column }, Masse
tool-test-form-angle-name = Zeile { $number }, { $column }, Winkel
tool-test-form-no-weight = Keines
tool-test-form-known-plane-name = Zeile { $number }, bekannte Ebene
tool-test-form-known-mass-name = Zeile { $number }, bekannte Masse
tool-test-form-known-angle-name = Zeile { $number }, bekannter Winkel

## The fields for a bearing and a shaft

tool-design-example-bearing = Diese Werte gelten für ein Kugellager 6205. Geben Sie die Katalogwerte Ihres Lagers ein.
tool-design-example-shaft = Diese Werte gelten für eine Stahlwelle von 40 mm. Geben Sie Ihre eigenen Werte ein.
tool-design-life-note = Nach ISO 281, bei der Betriebsdrehzahl des Rotors.
tool-design-shaft-note = Lagerabstand, Betriebsdrehzahl und Rotormasse werden unter „Rotor“ festgelegt.
tool-design-delete = Diese Werte löschen
tool-design-keep = Fürs Protokoll behalten
tool-design-bearing = Lager
tool-design-balls = Kugeln
tool-design-rollers = Rollen
tool-design-rating = Tragzahl C
tool-design-fatigue-limit = Ermüdungsgrenze Cu
tool-design-pitch = Teilkreis-Ø
tool-design-reliability = Zuverlässigkeit
tool-design-oil = Öl oder Grundöl des Fetts
tool-design-viscosity-40 = Viskosität, 40 °C
tool-design-viscosity-100 = Viskosität, 100 °C
tool-design-temperature = Temperatur
tool-design-bearing-loads = Lagerlasten
tool-design-steady-load = Konstante Last P
tool-design-steady-load-name = Konstante Last
tool-design-unbalance-before = Unwucht vorher
tool-design-unbalance-after = Unwucht nachher
tool-design-bearing-loads-note = Bei leeren Feldern stammt die Last von der Seite „Welle“ und die Unwucht aus diesem Auftrag.
tool-design-shaft = Welle
tool-design-diameter = Durchmesser
tool-design-diameter-name = Wellendurchmesser
tool-design-bore = Ggf. Bohrung
tool-design-bore-name = Bohrung
tool-design-modulus = E-Modul
tool-design-density = Dichte
tool-design-density-note = Bezieht die Wellenmasse ein
tool-design-carries-rotor = Rotormasse wirkt in ihrem Schwerpunkt
tool-design-other-loads = Weitere Lasten
tool-design-add-load = Neue Last
tool-design-load-position = Ab A
tool-design-load-force = Nach unten
tool-design-load-position-name = Last { $number }, Position
tool-design-load-force-name = Last { $number }, Kraft
tool-design-weight = Gewicht
tool-design-pull = Kraft

## The fields for cleanliness

tool-cleanliness-by-factor = Beiwert oder Richtwert
tool-cleanliness-by-code = Öl: Code ISO 4406
tool-cleanliness-by-counts = Öl: Partikelzahlen
tool-cleanliness-by-grease = Fett
tool-cleanliness-title = Sauberkeit
tool-cleanliness-source-name = Sauberkeit aus
tool-cleanliness-factor = Beiwert eC
tool-cleanliness-factor-name = Verunreinigungsbeiwert
tool-cleanliness-guide-value = Richtwert
tool-cleanliness-grease-state = Fettzustand
tool-cleanliness-over-6 = Über 6 µm
tool-cleanliness-over-14 = Über 14 µm
tool-cleanliness-filter = Hauptstromfilter
tool-cleanliness-filter-hint = Das Öl läuft durch einen Filter, bevor es das Lager erreicht.

## The fields for fatigue

tool-fatigue-form-note = Verfahren nach Goodman, für die Welle und die Lasten auf der Seite „Welle“, bei Betriebsdrehzahl.
tool-fatigue-form-material = Werkstoff und Form
tool-fatigue-form-strength = Zugfestigkeit
tool-fatigue-form-endurance-limit = Dauerfestigkeit
tool-fatigue-form-surface = Oberflächenfaktor
tool-fatigue-form-surface-note = 1 = poliert
tool-fatigue-form-notch = Kerbwirkungszahl Kf
tool-fatigue-form-notch-name = Kerbwirkungszahl
tool-fatigue-form-notch-note = 1 = ungekerbt
tool-fatigue-form-loads = Mit der Welle umlaufende Lasten
tool-fatigue-form-torque = Drehmoment
tool-fatigue-form-unbalance = Unwucht
tool-fatigue-form-unbalance-note = Eine eingegebene Unwucht wirkt im Schwerpunkt. Lassen Sie das Feld leer, um die Unwucht dieses Auftrags zu verwenden.
