## The list of lessons and exercises

training-exercises = Übungen
training-exercises-note = Wuchten Sie einen virtuellen Rotor aus, der verborgene Fehler haben kann. Die Übungen gehen von leicht bis schwer.
training-own-exercises = Eigene Übungen
training-own-exercises-note = Eine Übung ist eine kleine Datei. Alle, die sie öffnen, erhalten denselben Rotor.
training-make-exercise = Übung erstellen
training-open-exercise = Übung öffnen…
training-lessons = Lektionen
training-lessons-note = Jede Lektion hat ein interaktives Diagramm, einige Schritte und eine Frage. In einer Lektion startet F5 die Vorführung.
training-one-plane-full-help = Eine Ebene, mit Hinweisen und Diagnose
training-one-plane-hints = Eine Ebene, mit Hinweisen, ohne Diagnose
training-one-plane-diagnosis = Eine Ebene, mit Diagnose, ohne Hinweise
training-one-plane-no-help = Eine Ebene, ohne Hilfe
training-two-planes-full-help = Zwei Ebenen, mit Hinweisen und Diagnose
training-two-planes-hints = Zwei Ebenen, mit Hinweisen, ohne Diagnose
training-two-planes-diagnosis = Zwei Ebenen, mit Diagnose, ohne Hinweise
training-two-planes-no-help = Zwei Ebenen, ohne Hilfe
training-back-to-contents = ‹ Inhalt

## A lesson's buttons

training-present = Vorführen
training-reset = Zurücksetzen
training-question = Frage
training-step = Schritt { $step }
training-answer-right = Richtig.
training-answer-wrong = Nicht richtig.
training-to-exercises = Zu den Übungen
training-next-step = Weiter
training-show-answer = Antwort zeigen
training-next-lesson = Nächste Lektion
training-stop-presenting = Beenden
training-escape-key = Esc

## A lesson's controls

training-control-slider = Schieberegler { $control }
training-control-amount = { $control }, Betrag
training-between-amount-and-angle = bei
training-control-angle = { $control }, Winkel
training-control-in-list = { $control } { $letter }
training-remove-last-weight = Letztes abnehmen

## A lesson's figures

training-vector = { $amount } bei { $angle }
training-ratio-over = über { $ratio }

## The form in which a trainer makes an exercise

exercise-editor-heading = Übung erstellen
exercise-editor-instruction = Wählen Sie die verborgene Unwucht und die Fehler, speichern Sie die Übung und geben Sie die Datei an die Gruppe. Ziehen Sie eine schwere Stelle, um ihre Position festzulegen.
exercise-editor-may-clip = Diese Schwingung kann die Eingänge übersteuern. Wählen Sie weniger Unwucht oder weniger Fehler.
exercise-editor-start-from = Vorlage
exercise-editor-open = Öffnen…
exercise-editor-task = Text für die Lernenden
exercise-editor-rotor-and-unbalance = Rotor und Unwucht
exercise-editor-faults = Verborgene Fehler
exercise-editor-title = Titel
exercise-editor-brief = Aufgabe
exercise-editor-help = Hilfe
exercise-editor-hints = Hinweise
exercise-editor-hints-hover = Die Warnungen des Assistenten. Warnungen, die eine Bewertung verhindern, werden immer gezeigt.
exercise-editor-diagnosis = Automatische Diagnose
exercise-editor-diagnosis-hover = Die wahrscheinlichste Ursache eines nicht bestandenen Kontrolllaufs
exercise-editor-rotor = Rotor
exercise-editor-rotor-summary = { $mass }, { $speed } U/min
exercise-editor-rotor-menu = Rotor der Übung
exercise-editor-seed = Startwert
exercise-editor-next-seed = Neuer Wert
exercise-editor-unbalance = Unwucht
exercise-editor-unbalance-by-seed = Aus Startwert
exercise-editor-unbalance-by-hand = Manuell
training-plane = Ebene { $plane }
exercise-editor-plane-mass = Ebene { $plane }, Masse
exercise-editor-plane-angle = Ebene { $plane }, Winkel
exercise-editor-seed-note = Derselbe Startwert ergibt für die ganze Gruppe dieselbe Unwucht und dieselben Fehler.
exercise-editor-open-job-rotor = Rotor des offenen Auftrags
training-tolerance-circle = zulässig
exercise-editor-hidden-unbalance = Verborgene Unwucht
exercise-editor-save = Übung speichern
exercise-editor-try = Übung ausprobieren

## The debrief after an exercise

debrief-unit-at-radius = { $unit } bei { $radius }
debrief-true-heavy-spot = Wahre schwere Stelle
debrief-first-try = Erster Versuch
debrief-fitted = Angebracht
debrief-residual = Rest
debrief-plane-first-try = Ebene { $plane }, erster Versuch
debrief-plane-final = Ebene { $plane }, am Ende
debrief-weight = { $mass } bei { $angle }
debrief-runs-used = Anzahl Läufe
debrief-true-reduction = Wahre Reduzierung
debrief-residual-of-tolerance = Rest / zulässig
debrief-ideal = Ideal
debrief-really-fitted = Wirklich angebracht
debrief-angle-error = Winkelfehler
debrief-amount-error = Betragsfehler

## The explanation of a job's own weights

explanation-has-warnings = Dieser Auftrag hat Warnungen. Lesen Sie sie im Assistenten, bevor Sie ein Gewicht anbringen.
explanation-is-practice = Diese Werte stammen vom virtuellen Rotor, nicht von einem echten Rotor.
explanation-done = Fertig
explanation-back = Zurück zum Auftrag
explanation-trim = Trimmung
explanation-correction = Ausgleich
explanation-trial-weight = Testgewicht
explanation-known-weight = Bekanntes Gewicht
explanation-vibration = { $amplitude } bei { $phase }
explanation-no-weight = kein Gewicht
explanation-weight = { $mass } bei { $angle }
explanation-plane-and-radius = Ebene { $plane }, Radius { $radius }

## The explanation: the vibration, and what a known weight does

explanation-initial-no-phase = Der Urlauf liefert die Amplitude der Schwingung. Ohne Drehzahlgeber ist die Phase unbekannt, daher ist die Schwingung als Kreis gezeichnet.
explanation-check-to-trim = Der Kontrolllauf zeigt die Restschwingung. Die Trimmung muss diese Schwingung aufheben, so wie der Ausgleich die Urschwingung aufheben sollte.
explanation-initial = Die Ausgleichsgewichte müssen diese Schwingung aufheben. Ihre Phase ist nicht der Winkel der schweren Stelle: Lager, Sensor und Drehzahlgeber fügen je einen unbekannten Winkel hinzu.
explanation-runout-subtracted = Der Schlag aus dem Langsamlauf wird von jedem Messwert abgezogen.
explanation-mandrel-subtracted = Die Wirkung des Dorns wird von jedem Messwert abgezogen.
explanation-without-initial-weights = Die Schwingung ist ohne die Wirkung der Gewichte gezeichnet, die schon am Rotor waren.
explanation-vibration-is-best-fit = Der Pfeil ist die beste Anpassung an alle Läufe und weicht daher vom Messwert ab.
explanation-two-points-drawn = Von { $count } Messstellen sind die zwei mit der stärksten Schwingung gezeichnet.
explanation-trial-adds = In { $run } kommen { $weight } in Ebene { $plane } hinzu.
explanation-trial-acts-like = { $run } wirkt wie die Zugabe von { $weight } in Ebene { $plane }.
explanation-trial-reading = Der neue Messwert zeigt die gemeinsame Wirkung von Rotorunwucht und Testgewicht.
explanation-trial-effect = Der Pfeil von Spitze zu Spitze ist die Wirkung des Testgewichts allein.
explanation-effect-is-best-fit = Die nächsten Schritte nutzen die beste Anpassung an alle Läufe, die etwas abweicht.
explanation-trial-effect-arrow = Testwirkung
explanation-trial-effect-heading = Wirkung des Testgewichts in Ebene { $plane }
explanation-coefficients-from-runs = Die bisherigen Läufe liefern die Einflusskoeffizienten, daher erfordert eine Trimmung keinen neuen Testlauf.
explanation-coefficients-saved = Die gespeicherten Einflusskoeffizienten ersetzen die Testläufe.
explanation-coefficients-from-mixed-trials = Kein Testlauf hatte nur in dieser Ebene ein Gewicht. Die Wirkung dieser Ebene wird aus allen Testläufen zusammen berechnet.
explanation-known-effect = Der gestrichelte Pfeil ist die Wirkung von { $weight } in Ebene { $plane }.
explanation-known-effect-heading = Wirkung eines Gewichts in Ebene { $plane }
explanation-circles = Jeder Testlauf ist auf dem Kreis des Urlaufs beim Winkel seines Gewichts markiert. Um jede Marke ist ein Kreis mit dem Messwert als Radius gezeichnet. Der Pfeil endet dort, wo sich die Kreise treffen. Seine Länge ist die Wirkung des Testgewichts. Sein Winkel zeigt, wo ein Gewicht diese Schwingung am stärksten verringert.
explanation-circles-heading = Testläufe in Ebene { $plane }
explanation-effect = Wirkung

## The explanation: turning and scaling

explanation-turn-by = Drehen um
explanation-wanted-arrow = Benötigt
explanation-wanted-effect = Die benötigte Wirkung ist der Schwingung genau entgegengesetzt. Zeichnen Sie die bekannte Wirkung vom Mittelpunkt aus. Sie muss um { $turn } gedreht und auf die { $scale }-fache Länge gebracht werden.
explanation-wanted-effect-heading = Die benötigte Wirkung
explanation-turn-weight = Drehen und skalieren Sie das Gewicht ebenso.
explanation-unknown-angle-cancels = Der unbekannte Winkel beeinflusst das Ergebnis nicht.
explanation-turn-weight-heading = Von der Wirkung zum Gewicht
explanation-weight-from-circles = Das Ausgleichsgewicht kommt an den Winkel des Pfeils. Es muss { $vibration } aufheben, und die Wirkung des Testgewichts beträgt { $effect }. Das Ausgleichsgewicht ist also { $scale }-mal so schwer wie das Testgewicht.
explanation-scale-by = Faktor
explanation-turn-clockwise = { $angle } im Uhrzeigersinn
explanation-turn-anticlockwise = { $angle } gegen den Uhrzeigersinn
explanation-weight-becomes = So wird aus { $known } das Gewicht { $weight }.
explanation-weight-becomes-none = So wird aus { $known } kein Gewicht.
explanation-weight-from-circles-heading = Vom Pfeil zum Gewicht
explanation-one-part = Ein Gewicht wirkt an jeder Messstelle. Der gestrichelte Pfeil ist diese Wirkung, gezeichnet ab der Pfeilspitze der Schwingung.
explanation-all-parts = Jede Ebene wirkt an jeder Messstelle, daher werden alle Gewichte gemeinsam berechnet. Jeder gestrichelte Pfeil ist die Wirkung einer Ebene. Die Pfeile sind ab der Pfeilspitze der Schwingung aneinandergesetzt.
explanation-parts-cancel = Die Pfeile enden im Mittelpunkt, die Gewichte heben die Schwingung also auf.
explanation-parts-leave-gap = Diese Gewichte können nicht die ganze Schwingung aufheben. Der Abstand zum Mittelpunkt ist die erwartete Restschwingung.
explanation-predicted = Prognose
explanation-drawn-at-zero = Ohne Phase ist die Urschwingung bei 0° gezeichnet.
explanation-all-parts-heading = Die Schwingung aufheben
explanation-plane-part = An jeder Messstelle ist die benötigte Wirkung der Ebene { $plane } ihre bekannte Wirkung, um { $turn } gedreht und auf die { $scale }-fache Länge gebracht. Drehen und skalieren Sie das Gewicht ebenso.
explanation-plane-part-heading = Benötigte Wirkung der Ebene { $plane }

## The explanation: what is fitted, and the result

explanation-plane-refused = Ebene { $plane }: { $reason }
explanation-plane-nothing-to-fit = Ebene { $plane }: Nichts anzubringen.
explanation-plane-instructions = Ebene { $plane }: { $instructions }.
explanation-earlier-weights-added = Die früheren Gewichte werden abgenommen und daher vektoriell zur Trimmung addiert.
explanation-kept-weights-subtracted = Die belassenen Gewichte werden vektoriell vom Ausgleich abgezogen.
explanation-earlier-weights-stay = Die früheren Gewichte bleiben am Rotor.
explanation-earlier-weights-come-off = Die Gewichte der früheren Läufe werden abgenommen.
explanation-to-fit-heading = Anzubringen
explanation-to-fit-arrow = Anbringen
explanation-trim-in-plane = Trimmung, Ebene { $plane }
explanation-correction-in-plane = Ausgleich, Ebene { $plane }
explanation-weights-entered = Diese Gewichte wurden für { $run } eingegeben.
explanation-earlier-weights-stayed = Die früheren Gewichte blieben am Rotor.
explanation-fitted-heading = Was angebracht ist
explanation-entered-arrow = Eingegeben
explanation-check-run = Erst ein Kontrolllauf zeigt die tatsächliche Wirkung der Gewichte.
explanation-residual = Die Einflusskoeffizienten rechnen die Messwerte des Kontrolllaufs in die Restunwucht um.
explanation-residuals-combine = Die Toleranz gilt für Summen dieser Vektoren. Liegen alle in ihren Kreisen, erfüllen sie sie bei jedem Winkel. Größere können sie erfüllen, wenn sie sich teilweise aufheben.
explanation-residual-arrow = Restunwucht
explanation-tolerance-circle = Zulässig
explanation-residual-in-plane = Rest, Ebene { $plane }
explanation-worst-place = Das schlechteste Ergebnis hat { $place }: { $residual }.
explanation-residual-heading = Die Restunwucht
explanation-next-trim = Eine Trimmung wird ebenso berechnet, aus den Messwerten des Kontrolllaufs und bei belassenen Gewichten. Sie nutzt Koeffizienten aus allen gültigen Läufen und liegt daher der Restunwucht nicht immer genau gegenüber.
explanation-next-trim-heading = Die Trimmung

## The built-in exercises

exercise-first-fan-title = Erster Ventilator
exercise-first-fan-brief = Eine Ebene, Maschine in gutem Zustand. Bringen Sie den Ventilator in drei Läufen in Toleranz.
exercise-motor-rotor-title = Ein Motorläufer
exercise-motor-rotor-brief = Zwei Ebenen, mit einem Testlauf je Ebene. Vier Läufe genügen, wenn nichts am Rotor vergessen wird.
exercise-new-fitter-title = Der neue Monteur
exercise-new-fitter-brief = Sie messen, und ein neuer Kollege bringt die Gewichte an. Achten Sie auch auf das Tachosignal.
exercise-after-the-overhaul-title = Nach der Überholung
exercise-after-the-overhaul-brief = Der Motor ist von der Überholung zurück. Die Koeffizienten vom Vorjahr sind gespeichert, ein Lauf sollte also den Ausgleich ergeben.
exercise-busy-workshop-title = Volle Werkstatt
exercise-busy-workshop-brief = Eine Pumpe wurde gerade angekuppelt, andere Maschinen laufen, und jemand anderes hat das Messgerät benutzt. Sie erhalten keine automatische Diagnose.
exercise-call-out-title = Der Serviceeinsatz
exercise-call-out-brief = Zwei andere sind schon daran gescheitert, diesen Motor auszuwuchten. Sie erhalten weder Hinweise noch eine Diagnose. Trauen Sie einem Messwert nur, wenn er wiederholbar ist.

## Lesson: Unbalance is a vector

lesson-unbalance-title = Unwucht ist ein Vektor
lesson-unbalance-summary = Masse, Radius, Exzentrizität und Kraft über der Drehzahl
lesson-unbalance-control-mass = Masse
lesson-unbalance-control-place = Position
lesson-unbalance-control-rotor = Rotor
lesson-unbalance-control-speed = Drehzahl
lesson-unbalance-figure-unbalance = Unwucht
lesson-unbalance-figure-eccentricity = Exzentrizität
lesson-unbalance-figure-force = Kraft
lesson-unbalance-figure-share = Kraft / Rotorgewicht
lesson-unbalance-diagram-face = Position der Masse
lesson-unbalance-diagram-as-vector = Unwuchtvektor
lesson-unbalance-diagram-curve = Kraft über Drehzahl
lesson-unbalance-diagram-place = Masse
lesson-unbalance-diagram-unbalance-arrow = Unwucht
lesson-unbalance-diagram-own-weight = Rotorgewicht
lesson-unbalance-diagram-now = Jetzt
lesson-unbalance-step-1 = Unwucht ist Masse mal Radius, und sie zeigt zur Masse hin. Ziehen Sie die Masse auf einen anderen Winkel oder Radius. Die Unwucht beträgt jetzt { $unbalance }.
lesson-unbalance-step-2 = Nur das Produkt zählt. Die doppelte Masse am halben Radius ergibt dieselbe Unwucht. Ein Gewicht an einem kleineren Radius muss also schwerer sein.
lesson-unbalance-step-3 = Die Unwucht geteilt durch die Rotormasse ergibt die Exzentrizität, den Abstand des Schwerpunkts von der Achse: { $eccentricity }. Dieselbe Unwucht wirkt sich bei einem schwereren Rotor weniger aus.
lesson-unbalance-step-4 = Die Drehzahl ändert die Unwucht nicht. Die Kraft wächst mit dem Quadrat der Drehzahl: Die doppelte Drehzahl ergibt die vierfache Kraft.
lesson-unbalance-question = 10 g bei 100 mm erzeugen bei 1000 U/min eine Kraft von 11 N. Wie groß ist die Kraft bei 3000 U/min?
lesson-unbalance-reply-1 = Die Unwucht bleibt gleich, aber ihre Kraft ändert sich.
lesson-unbalance-reply-2 = Diese Kraft wäre proportional zur Drehzahl. Die Kraft ist aber proportional zum Quadrat der Drehzahl.
lesson-unbalance-reply-3 = Die dreifache Drehzahl ergibt die neunfache Kraft.

## Lesson: Adding vectors

lesson-adding-title = Vektoren addieren
lesson-adding-summary = Pfeil an Pfeil, nach Komponenten und Aufteilen auf zwei Schaufeln
lesson-adding-control-weights = Gewicht
lesson-adding-control-weights-add = Weiteres Gewicht
lesson-adding-control-target = Benötigt
lesson-adding-control-blades = Schaufeln
lesson-adding-figure-sum = Vektorsumme
lesson-adding-figure-size = Gesamtwirkung
lesson-adding-figure-plain-sum = Gesamtmasse
lesson-adding-figure-behind = An einer Schaufel
lesson-adding-figure-ahead = An der nächsten
lesson-adding-figure-together = Gesamtmasse
lesson-adding-diagram-on-the-rotor = Am Rotor
lesson-adding-diagram-tip-to-tail = Pfeil an Pfeil
lesson-adding-diagram-components = Komponenten
lesson-adding-diagram-split = Ein Gewicht, auf zwei Schaufeln verteilt
lesson-adding-diagram-sum-arrow = Summe
lesson-adding-diagram-along = Nach 0°
lesson-adding-diagram-across = Nach 90°
lesson-adding-diagram-target = Benötigt
lesson-adding-blade = Schaufel { $blade }
lesson-adding-step-1 = Setzen Sie jeden Pfeil an die Spitze des vorigen. Diese Gewichte haben eine Gesamtmasse von { $plain_sum }, ihre Vektorsumme ist aber { $sum }. Ziehen Sie eine Spitze und finden Sie heraus, wo beide Summen gleich sind.
lesson-adding-step-2 = Zum Berechnen der Summe bestimmen Sie für jedes Gewicht die Komponente nach 0° (Masse × Kosinus) und nach 90° (Masse × Sinus). Addieren Sie die Komponenten wie gewöhnliche Zahlen. Der Satz des Pythagoras liefert dann die Summe.
lesson-adding-step-3 = Beliebig viele Gewichte wirken wie ein einziges, in jeder Reihenfolge. Fügen Sie Gewichte hinzu und versuchen Sie, den letzten Pfeil im Mittelpunkt enden zu lassen. Dann ist der Rotor ausgewuchtet.
lesson-adding-step-4 = Ein Gewicht lässt sich auch aufteilen. Gibt es beim benötigten Winkel keine Schaufel, nutzen Sie die Schaufeln zu beiden Seiten. Die nähere erhält mehr Masse, und die Gesamtmasse ist größer als das einzelne Gewicht.
lesson-adding-question = Zwei Gewichte von 5 g liegen 120° auseinander. Welches einzelne Gewicht hat dieselbe Wirkung?
lesson-adding-answer-1 = Keines: Summe null
lesson-adding-reply-1 = Die Gewichte würden sich aufheben, wenn sie 180° auseinanderlägen.
lesson-adding-reply-2 = Aneinandergesetzt sind die Pfeile zwei Seiten eines gleichseitigen Dreiecks.
lesson-adding-answer-3 = 7,1 g
lesson-adding-reply-3 = Das ist die Summe für Gewichte im Abstand von 90°. Diese Gewichte liegen weiter auseinander.
lesson-adding-reply-4 = Die Massen addieren sich nur dann voll, wenn die Gewichte beim selben Winkel liegen.

## Lesson: Along the shaft

lesson-along-the-shaft-title = Längs der Welle
lesson-along-the-shaft-summary = Das Hebelgesetz; statische, Momenten- und dynamische Unwucht
lesson-along-the-shaft-control-first = Gewicht 1
lesson-along-the-shaft-control-first-place = Position 1
lesson-along-the-shaft-control-second = Gewicht 2
lesson-along-the-shaft-control-second-place = Position 2
lesson-along-the-shaft-control-motion = Rotor
lesson-along-the-shaft-control-motion-still = Steht
lesson-along-the-shaft-control-motion-turning = Dreht
lesson-along-the-shaft-control-motion-knife-edges = Auf Schneiden
lesson-along-the-shaft-figure-at-a = An Lager A
lesson-along-the-shaft-figure-at-b = An Lager B
lesson-along-the-shaft-figure-share-of-a = An Lager A
lesson-along-the-shaft-figure-static = Summe der Gewichte
lesson-along-the-shaft-figure-kind = Art der Unwucht
lesson-along-the-shaft-diagram-shaft = Von der Seite
lesson-along-the-shaft-diagram-end-view = Von Ende A
lesson-along-the-shaft-diagram-mass-axis = Massenachse, überhöht
lesson-along-the-shaft-diagram-none = Keine
lesson-along-the-shaft-diagram-static = Statisch
lesson-along-the-shaft-diagram-couple = Moment
lesson-along-the-shaft-diagram-quasi-static = Quasistatisch
lesson-along-the-shaft-diagram-dynamic = Dynamisch
lesson-along-the-shaft-step-1 = Eine Unwucht verteilt sich nach dem Hebelgesetz auf die Lager: Das nähere Lager erhält mehr. Ziehen Sie die Ebene des Gewichts längs der Welle.
lesson-along-the-shaft-step-2 = Liegt das Gewicht außerhalb der Lager, erhält das nahe Lager mehr als die ganze Unwucht. Das ferne Lager wird in die Gegenrichtung gezogen.
lesson-along-the-shaft-step-3 = Statische Unwucht verschiebt die Massenachse von der Wellenachse weg, die Achsen bleiben aber parallel. Beide Lager schwingen gleichphasig. Auf Schneiden rollt der Rotor, bis die schwere Stelle unten liegt.
lesson-along-the-shaft-step-4 = Gleiche, entgegengesetzte Gewichte in zwei Ebenen sind eine Momentenunwucht. Der Schwerpunkt liegt auf der Wellenachse, daher ruht der Rotor auf Schneiden in jeder Lage. Er scheint ausgewuchtet.
lesson-along-the-shaft-step-5 = Lassen Sie nun denselben Rotor drehen. Seine Massenachse ist gekippt, und die Lager schwingen gegenphasig. Eine Momentenunwucht lässt sich nur bei Drehung messen und nur in zwei Ebenen ausgleichen.
lesson-along-the-shaft-step-6 = Liegen statische und Momentenunwucht auf einer Linie, ist die Unwucht quasistatisch. Die Massenachse schneidet die Wellenachse außerhalb des Schwerpunkts. Ein Gewicht in der richtigen Ebene gleicht diese Unwucht aus.
lesson-along-the-shaft-step-7 = Ein echter Rotor hat statische und Momentenunwucht bei voneinander unabhängigen Winkeln. Das ist dynamische Unwucht. Die Massenachse schneidet die Wellenachse nicht, und jedes Lager erhält die Vektorsumme seiner Anteile.
lesson-along-the-shaft-question = 8 g liegen um ein Viertel des Lagerabstands außerhalb von Lager A. Wie viel der Unwucht wirkt an Lager A?
lesson-along-the-shaft-reply-1 = Dieser Betrag wirkt an Lager B, in der Gegenrichtung.
lesson-along-the-shaft-reply-2 = Das wäre richtig für ein Gewicht, das um ein Viertel des Lagerabstands innerhalb von Lager A liegt.
lesson-along-the-shaft-reply-3 = Das wäre richtig für ein Gewicht genau an Lager A.
lesson-along-the-shaft-reply-4 = Lager A ist der Drehpunkt eines Hebels. Es trägt die 8 g und dazu die 2 g, mit denen Lager B das ferne Ende hält.

## Lesson: The trial weight

lesson-trial-weight-title = Das Testgewicht
lesson-trial-weight-summary = Von zwei Messwerten zum Ausgleich
lesson-trial-weight-control-initial = Urlauf
lesson-trial-weight-control-with-trial = Testlauf
lesson-trial-weight-control-trial = Testgewicht
lesson-trial-weight-control-strength = Testmasse
lesson-trial-weight-control-error = Messfehler
lesson-trial-weight-figure-reading = Messwert im Urlauf
lesson-trial-weight-figure-effect = Testwirkung
lesson-trial-weight-figure-turn = Drehen um
lesson-trial-weight-figure-scale = Faktor
lesson-trial-weight-figure-correction = Ausgleich
lesson-trial-weight-figure-change = Änderung des Messwerts
lesson-trial-weight-figure-doubt = Ausgleichsunsicherheit ±
lesson-trial-weight-diagram-readings = Schwingung
lesson-trial-weight-diagram-weights = Gewichte am Rotor
lesson-trial-weight-diagram-initial = Urlauf
lesson-trial-weight-diagram-with-trial = Testlauf
lesson-trial-weight-diagram-trial = Testgewicht
lesson-trial-weight-diagram-effect-arrow = Wirkung
lesson-trial-weight-diagram-wanted = Benötigt
lesson-trial-weight-diagram-turn-arc = Drehung
lesson-trial-weight-diagram-correction-arrow = Ausgleich
lesson-trial-weight-step-1 = Der Urlauf ergibt { $reading }. Diese Phase ist nicht der Winkel der schweren Stelle: Lager, Sensor und Drehzahlgeber fügen je einen unbekannten Winkel hinzu.
lesson-trial-weight-step-2 = Bringen Sie daher ein bekanntes Testgewicht bei beliebigem Winkel an und messen Sie erneut. Der neue Messwert zeigt die gemeinsame Wirkung von Rotorunwucht und Testgewicht.
lesson-trial-weight-step-3 = Der Pfeil von der ersten zur zweiten Spitze ist die Wirkung des Testgewichts allein: { $effect }.
lesson-trial-weight-step-4 = Die benötigte Wirkung ist dem Messwert des Urlaufs genau entgegengesetzt. Zeichnen Sie die Testwirkung vom Mittelpunkt aus. Sie muss um { $turn } gedreht und auf die { $scale }-fache Länge gebracht werden.
lesson-trial-weight-step-5 = Drehen und skalieren Sie das Gewicht ebenso. Nehmen Sie das Testgewicht ab und bringen Sie { $correction } an. Der unbekannte Winkel beeinflusst das Ergebnis nicht.
lesson-trial-weight-step-6 = Ein zu leichtes Testgewicht verändert den Messwert kaum. Der Messfehler verdeckt dann seine Wirkung, und der Ausgleich könnte überall im Kreis liegen. Versuchen Sie, den Messwert um 30 % zu verändern.
lesson-trial-weight-question = Der Rotor zeigt 4 mm/s bei 90°. Mit 2 g bei 0° zeigt er 4 mm/s bei 150°. Bei welchem Winkel ist das Ausgleichsgewicht anzubringen?
lesson-trial-weight-reply-1 = Die Wirkung zeigt nach 210° und muss nach 270° zeigen. Addieren Sie also 60° zum Winkel des Gewichts.
lesson-trial-weight-reply-2 = Das ist die schwere Stelle. Ein Gewicht dort verdoppelt die Schwingung.
lesson-trial-weight-reply-3 = Dieser Winkel liegt dem Messwert gegenüber, aber eine Phase ist keine Position am Rotor.
lesson-trial-weight-reply-4 = Das Gewicht ist um den richtigen Betrag gedreht, aber in die falsche Richtung.

## Lesson: Angle error

lesson-angle-error-title = Winkelfehler
lesson-angle-error-summary = Was wenige Grad bewirken und wie man den Kontrolllauf liest
lesson-angle-error-control-angle = Winkelfehler
lesson-angle-error-control-amount = Betrag
lesson-angle-error-control-heavy-spot = Schwere Stelle
lesson-angle-error-control-counting = Gezählt
lesson-angle-error-control-counting-rightly = Richtig
lesson-angle-error-control-counting-the-wrong-way = Verkehrt
lesson-angle-error-figure-residual = Restunwucht
lesson-angle-error-figure-left-over = Restbetrag
lesson-angle-error-figure-reduction = Reduzierung
lesson-angle-error-figure-shift = Phasenänderung
lesson-angle-error-figure-really-off = Winkelfehler
lesson-angle-error-figure-verdict = Der Betrag ist
lesson-angle-error-diagram-vectors = Unwucht und Ausgleich
lesson-angle-error-diagram-close-up = Restunwucht, vergrößert
lesson-angle-error-diagram-before = Phase vorher
lesson-angle-error-diagram-shift-arc = Änderung
lesson-angle-error-diagram-curve = Rest über Winkelfehler
lesson-angle-error-diagram-table = Tabelle
lesson-angle-error-diagram-unit = % der Unwucht
lesson-angle-error-diagram-unbalance-arrow = Unwucht
lesson-angle-error-diagram-correction-arrow = Ausgleich
lesson-angle-error-diagram-residual-arrow = Rest
lesson-angle-error-diagram-meant = Gewollt
lesson-angle-error-diagram-no-gain = Keine Abnahme
lesson-angle-error-diagram-angle-axis = Winkelfehler, Grad
lesson-angle-error-diagram-off = Fehler
lesson-angle-error-diagram-left = Rest
lesson-angle-error-diagram-too-little = Zu klein
lesson-angle-error-diagram-too-much = Zu groß
lesson-angle-error-diagram-about-right = Etwa richtig
lesson-angle-error-diagram-mend-the-angle = Nicht die Ursache
lesson-angle-error-step-1 = Ein Ausgleich beim falschen Winkel hinterlässt eine Restunwucht, die fast 90° zur Urunwucht steht. Hier beträgt der Winkelfehler { $really_off }, und es bleiben { $left_over }. Ziehen Sie die Spitze des Ausgleichs.
lesson-angle-error-step-2 = Ein Ausgleich sollte eine Reduzierung von 10:1 ergeben. Weniger als 5:1 deutet auf ein Problem hin. Bei exaktem Betrag erlaubt 10:1 einen Winkelfehler von 5,7°: weniger als eine Minute auf dem Zifferblatt.
lesson-angle-error-step-3 = Jedes Grad Fehler hinterlässt 1,7 % der Unwucht. Bei 60° bringt das Gewicht keine Reduzierung. Über 60° vergrößert es die Unwucht.
lesson-angle-error-step-4 = Betrachten Sie die Phasenänderung vom Urlauf zum Kontrolllauf. Unter 90° war das Gewicht zu leicht. Über 90° war es zu schwer. Nahe 90° war der Betrag richtig und der Winkel falsch.
lesson-angle-error-step-5 = Wenn Sie ab der Nullmarke in der falschen Richtung zählen, sitzt das Gewicht beim gespiegelten Winkel. Nur bei 0° und 180° entsteht dadurch kein Fehler. Verschieben Sie die schwere Stelle.
lesson-angle-error-question = Die Masse stimmt genau, wird aber eine Bohrung zu weit angeschweißt. Die Bohrungen liegen 30° auseinander. Wie viel der Unwucht bleibt?
lesson-angle-error-reply-1 = 30° sind 8 % des Vollkreises, die Restunwucht ist aber der Abstand der beiden Pfeilspitzen.
lesson-angle-error-reply-2 = Das ist nur die Komponente in Richtung der Unwucht. Die Komponente unter 90° zur Unwucht ist viel größer.
lesson-angle-error-reply-3 = Jedes Grad hinterlässt mehr als ein Prozent.
lesson-angle-error-reply-4 = Der Rest ist das Doppelte des Sinus des halben Winkels. Die Hälfte der Unwucht bleibt.

## Lesson: Heavy spot and high spot

lesson-high-spot-title = Schwere Stelle und Hochpunkt
lesson-high-spot-summary = Die Phase beim Durchfahren einer Resonanz
lesson-high-spot-control-speed = Drehzahl
lesson-high-spot-control-damping = Dämpfung
lesson-high-spot-control-heavy-spot = Schwere Stelle
lesson-high-spot-figure-high = Hochpunkt
lesson-high-spot-figure-lag = Nacheilung
lesson-high-spot-figure-amplification = Amplitude / Exzentrizität
lesson-high-spot-figure-swing = Phasenänderung je 2 % Drehzahl
lesson-high-spot-diagram-spots = Am Rotor
lesson-high-spot-diagram-amplitude-curve = Amplitude
lesson-high-spot-diagram-lag-curve = Nacheilung zur schweren Stelle
lesson-high-spot-diagram-heavy-spot = Schwere Stelle
lesson-high-spot-diagram-high-spot = Hochpunkt
lesson-high-spot-diagram-lag-arc = Nacheilung
lesson-high-spot-diagram-critical = Kritisch
lesson-high-spot-diagram-lag-axis = Grad
lesson-high-spot-step-1 = Ein Sensor misst den Hochpunkt: die Seite, zu der die Welle ausgelenkt ist. Weit unter der kritischen Drehzahl folgt der Hochpunkt dicht hinter der schweren Stelle. Die Nacheilung beträgt jetzt { $lag }.
lesson-high-spot-step-2 = Bei der kritischen Drehzahl eilt der Hochpunkt um 90° nach, und nur die Dämpfung begrenzt die Amplitude. Verringern Sie die Dämpfung.
lesson-high-spot-step-3 = Weit über der kritischen Drehzahl dreht der Rotor um seinen Schwerpunkt, und die leichte Seite wandert nach außen. Ein Gewicht gegenüber dem Hochpunkt würde die Schwingung jetzt verstärken.
lesson-high-spot-step-4 = Ein Testlauf misst die Nacheilung, aber nur für die Drehzahl dieses Laufs. Nahe der kritischen Drehzahl verändert eine kleine Drehzahländerung zwischen den Läufen die Phase. Wuchten Sie dort, wo die Kurve flach ist.
lesson-high-spot-question = Die schwere Stelle liegt bei 70°, und der Rotor läuft mit seiner kritischen Drehzahl. Winkel werden gegen die Drehrichtung gezählt. Wo liegt der Hochpunkt?
lesson-high-spot-reply-1 = Nur weit unter der kritischen Drehzahl liegen beide beim selben Winkel.
lesson-high-spot-reply-2 = Der Hochpunkt eilt um 90° nach, und eine Nacheilung ist ein Winkel gegen die Drehrichtung.
lesson-high-spot-reply-3 = Nur weit über der kritischen Drehzahl liegen sich beide gegenüber.
lesson-high-spot-reply-4 = Dieser Winkel eilt um 90° vor, aber eine Wirkung kann nicht vor ihrer Ursache kommen.

## Lesson: Two planes

lesson-two-planes-title = Wuchten in zwei Ebenen
lesson-two-planes-summary = Quereinfluss und zu eng liegende Ebenen
lesson-two-planes-control-apart = Ebenenabstand
lesson-two-planes-control-first = Unwucht nahe A
lesson-two-planes-control-second = Unwucht nahe B
lesson-two-planes-control-error = Messfehler
lesson-two-planes-figure-cross-effect = Quereinfluss
lesson-two-planes-figure-left = Restschwingung
lesson-two-planes-figure-in-plane-1 = Ebene 1 braucht
lesson-two-planes-figure-in-plane-2 = Ebene 2 braucht
lesson-two-planes-figure-mass = Jede Ebene braucht
lesson-two-planes-figure-doubt = Unsicherheit ±
lesson-two-planes-diagram-shaft = Die Ebenen
lesson-two-planes-diagram-effects = Wirkung von 10 g in Ebene 1
lesson-two-planes-diagram-one-by-one = Jede Ebene für ihr eigenes Lager
lesson-two-planes-diagram-weights = Unwucht und Ausgleiche
lesson-two-planes-diagram-plane-1 = Ebene 1
lesson-two-planes-diagram-plane-2 = Ebene 2
lesson-two-planes-diagram-first = Nahe A
lesson-two-planes-diagram-second = Nahe B
lesson-two-planes-bearing-before = { $bearing } vorher
lesson-two-planes-bearing-after = { $bearing } nachher
lesson-two-planes-step-1 = Ein Gewicht in Ebene 1 erzeugt auch an Lager B Schwingung: { $cross_effect } seiner Wirkung an Lager A. Das ist der Quereinfluss. Verschieben Sie die Ebenen und sehen Sie, wie der Quereinfluss zunimmt.
lesson-two-planes-step-2 = Wenn Sie jede Ebene nur für ihr eigenes Lager wuchten, stört jedes Gewicht das andere Lager. Es bleiben { $left } der Schwingung, und Sie müssen jedes Ende immer wieder ausgleichen.
lesson-two-planes-step-3 = Messen Sie in jedem Lauf beide Lager und machen Sie einen Testlauf je Ebene. Das liefert alle vier Wirkungen, und eine Berechnung ergibt beide Gewichte.
lesson-two-planes-step-4 = Eng beieinanderliegende Ebenen wirken fast gleich. Eine Momentenunwucht erfordert dann sehr große, entgegengesetzte Gewichte, und kleine Messfehler führen zu großen Fehlern der Gewichte.
lesson-two-planes-question = Eine reine Momentenunwucht erfordert je 5 g in zwei Ebenen, die 60 % des Lagerabstands auseinanderliegen. Wie viel ist in Ebenen nötig, die 15 % auseinanderliegen?
lesson-two-planes-answer-1 = 1,25 g
lesson-two-planes-reply-1 = Ein kürzerer Hebel erfordert mehr Masse, nicht weniger.
lesson-two-planes-reply-2 = Das gilt für statische Unwucht. Eine Momentenunwucht ist proportional zu Masse mal Ebenenabstand.
lesson-two-planes-reply-3 = Der Hebel ist ein Viertel so lang, nicht halb so lang.
lesson-two-planes-reply-4 = Ein Viertel der Hebellänge erfordert die vierfache Masse.

## Lesson: Tolerance

lesson-tolerance-title = Toleranz
lesson-tolerance-summary = Auswucht-Gütestufen und warum das Ziel nicht null ist
lesson-tolerance-control-grade = Gütestufe
lesson-tolerance-control-grade-g-0-4-spindles = G 0,4 Spindeln
lesson-tolerance-control-grade-g-1-grinders = G 1 Schleifer
lesson-tolerance-control-grade-g-2-5-turbines = G 2,5 Turbinen
lesson-tolerance-control-grade-g-6-3-fans = G 6,3 Lüfter
lesson-tolerance-control-grade-g-16-farm-machines = G 16 Landmaschinen
lesson-tolerance-control-grade-g-40-car-wheels = G 40 Autoräder
lesson-tolerance-control-speed = Betriebsdrehzahl
lesson-tolerance-control-rotor = Rotor
lesson-tolerance-control-radius = Radius
lesson-tolerance-control-residual = Restunwucht
lesson-tolerance-control-play = Passungsspiel
lesson-tolerance-figure-permissible = Zulässig
lesson-tolerance-figure-eccentricity = Exzentrizität
lesson-tolerance-figure-at-radius = Masse am Radius
lesson-tolerance-figure-force = Kraft / Rotorgewicht
lesson-tolerance-figure-seating = Durch Neumontage bis zu
lesson-tolerance-figure-verdict = Der Rotor
lesson-tolerance-diagram-grades = Die Gütestufen nach ISO 21940-11
lesson-tolerance-diagram-target = Das Ziel
lesson-tolerance-diagram-speed-axis = Betriebsdrehzahl, U/min
lesson-tolerance-diagram-this-rotor = Dieser Rotor
lesson-tolerance-diagram-limit = Zulässig
lesson-tolerance-diagram-residual = Rest
lesson-tolerance-diagram-remounted = Neu montiert
lesson-tolerance-diagram-passes = Besteht
lesson-tolerance-diagram-fails = Fällt durch
lesson-tolerance-step-1 = Die Gütestufe ist die zulässige Bahngeschwindigkeit des Schwerpunkts um die Achse, in mm/s, bei der höchsten Betriebsdrehzahl. Ein schnellerer Rotor muss eine kleinere Exzentrizität haben: hier { $eccentricity }.
lesson-tolerance-step-2 = Exzentrizität mal Rotormasse ist die zulässige Restunwucht: { $permissible } oder { $at_radius } am Ausgleichsradius. Bei zwei Ebenen wird sie auf beide verteilt.
lesson-tolerance-step-3 = Jede Restunwucht innerhalb des Kreises besteht, bei jedem Winkel. Ziehen Sie die Restunwucht. Innerhalb des Kreises belastet sie die Lager kaum, und ein weiterer Lauf kostet nur Zeit.
lesson-tolerance-step-4 = Die Unwucht null hätte keinen Bestand. Mit etwas Spiel in der Passung sitzt der Rotor bei jeder Montage anders. Allein dadurch können bis zu { $seating } hinzukommen. Lassen Sie dafür im Kreis eine Reserve.
lesson-tolerance-question = Die zulässige Restunwucht eines Rotors beträgt 398 g·mm bei 1500 U/min. Was ist bei 3000 U/min und derselben Gütestufe zulässig?
lesson-tolerance-reply-1 = Die Kraft hängt vom Quadrat der Drehzahl ab, die Gütestufe aber von der Drehzahl selbst.
lesson-tolerance-reply-2 = Die doppelte Drehzahl erlaubt die halbe Exzentrizität.
lesson-tolerance-reply-3 = Die Toleranz hängt von der Betriebsdrehzahl ab.
lesson-tolerance-reply-4 = Ein schnellerer Rotor muss besser ausgewuchtet sein, nicht schlechter.

## Lesson: Active balancing

lesson-active-title = Aktives Wuchten
lesson-active-summary = Zwei verstellbare Massen an einem Ventilator, der verschmutzt
lesson-active-control-fouling = Belagzuwachs
lesson-active-unit-g-day = g/Tag
lesson-active-control-deposit = Belag
lesson-active-control-mass = Jede Masse
lesson-active-control-band = Totband
lesson-active-control-lump = Bruchstück
lesson-active-figure-spread = Winkel zwischen den Massen
lesson-active-figure-left = Nicht aufgehoben
lesson-active-figure-bare = Tag 60, ohne Kopf
lesson-active-figure-held = Tag 60, mit Kopf
lesson-active-figure-moves = Verstellungen in 60 Tagen
lesson-active-figure-recovery = Verstellungen bis ins Band
lesson-active-figure-capacity = Genutzte Kapazität
lesson-active-diagram-pair = Wuchtkopf und Belag
lesson-active-diagram-history = 1x des Ventilators
lesson-active-diagram-last-day = An Tag 60
lesson-active-diagram-deposit = Belag
lesson-active-diagram-first-mass = Masse 1
lesson-active-diagram-second-mass = Masse 2
lesson-active-diagram-sum = Summe
lesson-active-diagram-day-axis = Tage
lesson-active-diagram-no-head = Ohne Kopf
lesson-active-diagram-with-head = Mit Kopf
lesson-active-diagram-never = Nicht erreicht
lesson-active-diagram-used-up = Grenze erreicht
lesson-active-step-1 = Staub haftet ungleichmäßig an den Schaufeln eines Ventilators. Dieser wurde an Tag 0 ausgewuchtet und schwingt an Tag 60 mit { $bare }. Ein festes Ausgleichsgewicht stimmt nur für einen Tag.
lesson-active-step-2 = Ein Wuchtkopf verstellt bei laufendem Ventilator zwei gleiche Massen. Einander gegenüber heben sie sich auf. Beim selben Winkel ergeben sie die Kapazität des Kopfs, dargestellt durch den dicken Kreis. Ziehen Sie den Belag.
lesson-active-step-3 = Der Regler tut nichts, solange der 1x-Anteil im Totband liegt. Jeder Punkt ist eine Verstellung. Die ersten Verstellungen sind kleine Tests, die ein Testgewicht ersetzen. Ein schmales Totband erfordert mehr Verstellungen.
lesson-active-step-4 = An Tag 30 platzt ein Stück des Belags ab. Der Regler führt zuerst die Hälfte des Ausgleichs aus und prüft die Wirkung. Dann führt er den Rest aus.
lesson-active-step-5 = Stehen beide Massen beim selben Winkel, kann der Kopf nicht noch mehr ausgleichen, und der 1x-Anteil steigt wieder. Der Ventilator muss gereinigt werden. Ein Kopf verdeckt die Wirkung des Schmutzes; beobachten Sie daher die genutzte Kapazität.
lesson-active-question = Jede der beiden Massen hat 20 g. Sie müssen einen Belag von 20 g am selben Radius aufheben. Wie groß ist der Winkel zwischen den Massen?
lesson-active-reply-1 = Beim selben Winkel ergeben die Massen 40 g, das Doppelte des benötigten Betrags.
lesson-active-reply-2 = Jede Masse liegt 60° von der leichten Seite entfernt, der Winkel zwischen den Massen ist also doppelt so groß.
lesson-active-reply-3 = Jede Masse ergibt 20 g × cos 60° = 10 g zur leichten Seite hin.
lesson-active-reply-4 = Gegenüberliegende Massen heben einander auf und gleichen den Belag nicht aus.
