## Window functions of a spectrum

taper-hann = Hann
taper-flat-top = Flat top
taper-rectangular = Ορθογώνιο

## What was wrong with the signal of a reading

signal-issue-clipped = Το σήμα ψαλιδίζεται, άρα η ένδειξη είναι λανθασμένη. Μειώστε το κέρδος εισόδου και επαναλάβετε όλες τις μετρήσεις με το νέο κέρδος.
signal-issue-dead = Δεν υπάρχει σήμα. Ελέγξτε τον αισθητήρα, το καλώδιο και την τροφοδοσία του.
signal-issue-gaps = { $count ->
    [one] Χάθηκαν δείγματα σε { $count } σημείο. Οι αντίστοιχες περιστροφές παραλείφθηκαν ή συμπληρώθηκαν. Αν συμβεί ξανά, κλείστε άλλα προγράμματα ή μειώστε τον ρυθμό δειγματοληψίας.
   *[other] Χάθηκαν δείγματα σε { $count } σημεία. Οι αντίστοιχες περιστροφές παραλείφθηκαν ή συμπληρώθηκαν. Αν συμβεί ξανά, κλείστε άλλα προγράμματα ή μειώστε τον ρυθμό δειγματοληψίας.
}
signal-issue-unsteady-speed = Η ταχύτητα άλλαξε κατά { $percent } % στη διάρκεια της λήψης. Κρατήστε την ταχύτητα σταθερή και ίδια σε κάθε μέτρηση.
signal-issue-drift = Η 1x ολίσθησε στη διάρκεια της λήψης. Αφήστε τη μηχανή να ζεσταθεί, μετρήστε περισσότερη ώρα και ελέγξτε για χαλαρότητα, τριβή ή συντονισμό.
signal-issue-faint = Δεν υπάρχει σταθερή 1x πάνω από τον θόρυβο, άρα η φάση δεν είναι αξιόπιστη. Μετρήστε περισσότερη ώρα ή σε υψηλότερη ταχύτητα.
signal-issue-few-counts = Η 1x είναι μόνο { $counts } βήματα του μετατροπέα A/D, άρα η ανάλυση είναι χαμηλή. Αυξήστε το κέρδος, επιλέξτε μικρότερο εύρος ή χρησιμοποιήστε πιο ευαίσθητο αισθητήρα.
signal-issue-beat-remains = Γειτονική μηχανή ή βόμβος δικτύου προκαλεί διακρότημα με την 1x κάθε { $seconds } s. Δεν μετρήθηκαν αρκετά διακροτήματα για να εξαλειφθεί πλήρως. Μετρήστε περισσότερη ώρα ή σταματήστε τη γειτονική μηχανή.
signal-issue-beat-removed = Γειτονική μηχανή ή βόμβος δικτύου προκαλεί διακρότημα με την 1x κάθε { $seconds } s. Το διακρότημα εξαλείφθηκε, αλλά είναι ασφαλέστερο να σταματήσετε τη γειτονική μηχανή.
signal-issue-tach-missed = Οι παλμοί του στροφομέτρου ήταν ακανόνιστοι (χαμένοι: { $missed }). Η ένδειξη διορθώθηκε ανάλογα. Καθαρίστε το σημάδι, καλύψτε τα γυαλιστερά μέρη του άξονα και σκοπεύστε ξανά με το στροφόμετρο.
signal-issue-tach-strays = Οι παλμοί του στροφομέτρου ήταν ακανόνιστοι (επιπλέον: { $strays }). Η ένδειξη διορθώθηκε ανάλογα. Καθαρίστε το σημάδι, καλύψτε τα γυαλιστερά μέρη του άξονα και σκοπεύστε ξανά με το στροφόμετρο.
signal-issue-tach-missed-and-strays = Οι παλμοί του στροφομέτρου ήταν ακανόνιστοι (χαμένοι: { $missed }, επιπλέον: { $strays }). Η ένδειξη διορθώθηκε ανάλογα. Καθαρίστε το σημάδι, καλύψτε τα γυαλιστερά μέρη του άξονα και σκοπεύστε ξανά με το στροφόμετρο.
signal-issue-tach-patchy = Οι παλμοί του στροφομέτρου ήταν σταθεροί μόνο στο { $percent } % του σήματος. Το υπόλοιπο δεν χρησιμοποιήθηκε. Ελέγξτε το στροφόμετρο και μετρήστε σε σταθερή ταχύτητα.
signal-issue-tach-coarse = Η ακμή του στροφομέτρου πέφτει ανάμεσα σε δείγματα που απέχουν { $degrees }°, πράγμα που αυξάνει την αβεβαιότητα. Χρησιμοποιήστε υψηλότερο ρυθμό δειγματοληψίας.
signal-issue-tach-smooth = Το σήμα του στροφομέτρου είναι ομαλό κύμα, όχι παλμός. Ελέγξτε ότι το κανάλι δεν φέρει βόμβο δικτύου ή σήμα δόνησης.
signal-issue-tach-ambiguous = Το στροφόμετρο ανιχνεύει πολλά παρόμοια σημάδια ανά περιστροφή, άρα η φάση μπορεί να αναφέρεται σε άλλο σημάδι σε κάθε μέτρηση. Καλύψτε όλα τα σημάδια εκτός από ένα ή φαρδύνετε το ένα.
signal-issue-speed-multiple = Το στροφόμετρο δείχνει { $times } φορές την ταχύτητα ζυγοστάθμισης. Ίσως μετρά πτερύγια ή κοχλίες. Αφήστε μόνο ένα σημάδι, ορίστε { $times } παλμούς ανά περιστροφή ή διορθώστε την ταχύτητα ζυγοστάθμισης.
signal-issue-cut-short = Το αρχείο είναι μικρότερο απ’ όσο δηλώνει η κεφαλίδα του. Χρησιμοποιήθηκαν τα διαθέσιμα δεδομένα.

signal-issue-no-tach = Δεν υπάρχει αξιοποιήσιμο σήμα στροφομέτρου στο κανάλι { $channel }: δεν έχει σταθερούς παλμούς. Ελέγξτε το κανάλι, το στροφόμετρο και το σημάδι του.

signal-issue-no-line = Το φάσμα δεν έχει καθαρή, σταθερή γραμμή σε απόσταση έως { $percent } % από τις { $rpm } rpm. Ελέγξτε την ταχύτητα ζυγοστάθμισης και ότι το σήμα περιέχει τουλάχιστον { $turns } περιστροφές.

## The loop-back test, in which a sound card's output plays into its inputs

loop-failure-rate-too-low = Η δοκιμή βρόχου χρειάζεται ρυθμό δειγματοληψίας τουλάχιστον { $hertz } Hz.
loop-failure-nothing-heard = Καμία είσοδος δεν έλαβε το σήμα δοκιμής. Ελέγξτε το καλώδιο, την επιλεγμένη έξοδο και την έντασή της.
loop-failure-interrupted = Χάθηκαν δείγματα στη διάρκεια της δοκιμής. Κλείστε άλλα προγράμματα και μετρήστε ξανά.
loop-flaw-not-connected = Το σήμα δοκιμής δεν λήφθηκε.
loop-flaw-clipped = Το σήμα δοκιμής ψαλιδίζεται. Μειώστε την ένταση της εξόδου.
loop-flaw-noisy = Το σήμα δοκιμής είναι πολύ ασθενές. Αυξήστε την ένταση της εξόδου.
loop-flaw-automatic-gain = Είναι ενεργό αυτόματο κέρδος ή περιοριστής, άρα οι μετρήσεις δεν είναι συγκρίσιμες. Απενεργοποιήστε όλες τις βελτιώσεις ήχου.
loop-flaw-noise-suppression = Είναι ενεργή η καταστολή θορύβου, που εξαλείφει τη σταθερή δόνηση. Απενεργοποιήστε όλες τις βελτιώσεις ήχου.
loop-flaw-irregular = Η απόκριση συχνότητας δεν είναι επίπεδη. Χρησιμοποιήστε καλώδιο και απενεργοποιήστε ισοσταθμιστές και άλλα εφέ.

## The bump test, in which the machine at rest is struck

blow-refused-turning = Ένα χτύπημα δεν χρησιμοποιήθηκε, επειδή το στροφόμετρο δείχνει ότι ο ρότορας περιστρέφεται. Σταματήστε τον ρότορα.
blow-refused-no-ringing = Ένα χτύπημα δεν χρησιμοποιήθηκε, επειδή δεν ακολούθησε ελεύθερη δόνηση. Ελέγξτε ότι ο αισθητήρας είναι γερά στερεωμένος και χτυπήστε στη διεύθυνση του αισθητήρα.
blow-refused-clipped = Ένα χτύπημα δεν χρησιμοποιήθηκε, επειδή το σήμα ψαλιδίστηκε. Χτυπήστε πιο απαλά ή μειώστε το κέρδος εισόδου.

natural-blows-shown = { $shown } από { $blows }
natural-head-damping = Απόσβεση
natural-head-blows = Χτυπήματα
natural-spectrum-title = Μέσο φάσμα. Χτυπήματα: { $blows }

natural-near-balancing-speed = Η ταχύτητα ζυγοστάθμισης των { $rpm } rpm είναι κοντά στην ιδιοσυχνότητα των { $hertz } Hz ({ $natural_rpm } rpm). Εκεί, μικρή αλλαγή της ταχύτητας αλλάζει πολύ τις ενδείξεις. Ζυγοσταθμίστε σε ταχύτητα πιο μακριά από αυτή τη συχνότητα.
natural-near-both-speeds = Η ταχύτητα ζυγοστάθμισης και λειτουργίας των { $rpm } rpm είναι κοντά στην ιδιοσυχνότητα των { $hertz } Hz ({ $natural_rpm } rpm). Οι ενδείξεις ίσως δεν είναι επαναλήψιμες, και μικρή αζυγοσταθμία προκαλεί υψηλή δόνηση. Αλλάξτε την ταχύτητα ή τη δυσκαμψία των στηρίξεων.
natural-near-service-speed = Η ταχύτητα λειτουργίας των { $rpm } rpm είναι κοντά στην ιδιοσυχνότητα των { $hertz } Hz ({ $natural_rpm } rpm). Εκεί, μικρή αζυγοσταθμία προκαλεί υψηλή δόνηση. Αλλάξτε την ταχύτητα ή τη δυσκαμψία των στηρίξεων.
natural-mark-both-speeds = Ζυγοστάθμ., λειτουργία
natural-mark-balancing-speed = Ζυγοστάθμιση
natural-mark-service-speed = Λειτουργία

natural-report-heading = Δοκιμή κρούσης
natural-report-table = Ιδιοσυχνότητες

## Machine faults

machine-fault-unbalance = Αζυγοσταθμία
machine-fault-misalignment = Κακή ευθυγράμμιση
machine-fault-looseness = Χαλαρότητα
machine-fault-resonance = Συντονισμός
machine-fault-blade-pass = Διέλευση πτερυγίων
machine-fault-gears = Εμπλοκή οδόντων
machine-fault-electrical = Ηλεκτρική βλάβη
machine-fault-outer-race = Βλάβη εξωτερικού δακτυλίου
machine-fault-inner-race = Βλάβη εσωτερικού δακτυλίου
machine-fault-ball = Βλάβη σφαίρας ή κυλίνδρου
machine-fault-cage = Βλάβη κλωβού
machine-fault-bearing = Βλάβη εδράνου
suspect-unbalance = Ίσως αζυγοσταθμία
suspect-misalignment = Ίσως κακή ευθυγράμμιση
suspect-looseness = Ίσως χαλαρότητα
suspect-resonance = Ίσως συντονισμός
suspect-blade-pass = Ίσως διέλευση πτερυγίων
suspect-gears = Ίσως εμπλοκή οδόντων
suspect-electrical = Ίσως ηλεκτρική βλάβη
suspect-outer-race = Ίσως βλάβη εξωτερικού δακτυλίου
suspect-inner-race = Ίσως βλάβη εσωτερικού δακτυλίου
suspect-ball = Ίσως βλάβη σφαίρας ή κυλίνδρου
suspect-cage = Ίσως βλάβη κλωβού
suspect-bearing = Ίσως βλάβη εδράνου

## The evidence for a fault, from the spectrum. A line is a peak of the spectrum.

symptom-unbalance = Η 1x είναι το { $percent } % της συνολικής στάθμης. Ένας στρεβλός άξονας δίνει το ίδιο σήμα.
symptom-harmonics = { $count ->
    [one] { $count } ισχυρή αρμονική.
   *[other] { $count } ισχυρές αρμονικές.
}
symptom-harmonics-and-halves = { $count ->
    [one] { $count } ισχυρή αρμονική και μισές τάξεις.
   *[other] { $count } ισχυρές αρμονικές και μισές τάξεις.
}
symptom-misalignment = Η 2x είναι το { $second_percent } % της συνολικής στάθμης και η 3x το { $third_percent } %.
symptom-second-on-mains = Η 2x συμπίπτει με συχνότητα δικτύου. Αν η 2x εξαφανίζεται μόλις διακοπεί το ρεύμα, η αιτία είναι ηλεκτρική.
symptom-order-is-teeth = Η τάξη αυτή ισούται με τον αριθμό των δοντιών του τροχού.
symptom-order-is-blades = Η τάξη αυτή ισούται με τον αριθμό των πτερυγίων.
symptom-order-may-be-teeth = Ένας οδοντωτός τροχός με τόσα δόντια θα προκαλούσε τη γραμμή.
symptom-order-on-mains = Η γραμμή συμπίπτει και με συχνότητα δικτύου, αλλά τόσα πτερύγια θα προκαλούσαν την ίδια γραμμή.
symptom-order-may-be-blades = Τόσα πτερύγια θα προκαλούσαν τη γραμμή.
symptom-order-with-sidebands = Υπάρχει γραμμή στην { $order }x, με πλευρικές ζώνες ανά 1x.
symptom-order = Υπάρχει γραμμή στην { $order }x.
symptom-mains = Υπάρχει γραμμή στα { $hertz } Hz, που είναι συχνότητα δικτύου. Αν η γραμμή παραμένει με τη μηχανή σβηστή, είναι βόμβος δικτύου στην καλωδίωση.

## The evidence for bearing damage. $symbol names a defect frequency: BPFO, BPFI, 2 BSF or FTF.

symptom-envelope-line = Το φάσμα περιβάλλουσας έχει γραμμή στα { $hertz } Hz, { $times } φορές τη γύρω στάθμη (αρμονικές: { $harmonics }, πλευρικές ζώνες: { $sidebands }).

symptom-two-parts = Η γραμμή μπορεί να είναι { $symbol } ή { $other_symbol }, άρα δεν είναι βέβαιο ποιο εξάρτημα έχει βλάβη.
symptom-part-without-impacts = Η γραμμή είναι { $symbol }, αλλά το σήμα δεν έχει οξείες κρούσεις, άρα δεν είναι βέβαιο ποιο εξάρτημα έχει βλάβη.
symptom-part-without-speed = Η γραμμή μπορεί να είναι { $symbol }, αλλά η ταχύτητα δεν έχει επιβεβαιωθεί, άρα δεν είναι βέβαιο ποιο εξάρτημα έχει βλάβη.
symptom-part-of-both-bearings = Η γραμμή είναι η { $symbol } του εδράνου { $first } και του εδράνου { $second }.
symptom-part-of-bearing = Η γραμμή είναι η { $symbol } του εδράνου { $bearing }.
symptom-impacts = Κρούσεις επαναλαμβάνονται στα { $hertz } Hz ({ $order }x), που δεν είναι πολλαπλάσιο της ταχύτητας του άξονα. Αυτό μπορεί να οφείλεται και σε κινητήρα με παλμική τροφοδοσία ή σε άλλον άξονα.
symptom-ball-or-cage = Η συχνότητα αυτή είναι η FTF. Μπορεί να οφείλεται σε βλάβη σφαίρας ή κλωβού.
symptom-part-too-few-lines = Η { $symbol } βρίσκεται σε αυτή τη συχνότητα, αλλά οι αρμονικές και οι πλευρικές ζώνες δεν αρκούν για να αναγνωριστεί το εξάρτημα.
symptom-needs-bearing-data = Δώστε τα στοιχεία των εδράνων για να αναγνωριστεί το εξάρτημα με τη βλάβη.
symptom-fits-no-part = Η συχνότητα αυτή δεν ταιριάζει με κανένα εξάρτημα των εδράνων που δηλώθηκαν.
symptom-knock = Υπάρχει μία κρούση κάθε δεύτερη περιστροφή. Αυτό μπορεί να οφείλεται και σε τριβή.

## What the search for faults could not judge

symptom-doubt-too-short = Το σήμα δεν περιέχει αρκετές περιστροφές για να διαχωριστούν οι τάξεις.
symptom-doubt-speed-differs = Δεν υπάρχει γραμμή στις { $rpm } rpm, αλλά υπάρχει ισχυρή γραμμή στις { $found_rpm } rpm. Ελέγξτε την ταχύτητα.
symptom-doubt-speed-on-mains = Η γραμμή στις { $rpm } rpm συμπίπτει με συχνότητα δικτύου, άρα μπορεί να είναι βόμβος δικτύου και όχι η 1x.
symptom-doubt-no-speed = Στο σήμα δεν βρέθηκε ταχύτητα άξονα από { $least_rpm } έως { $most_rpm } rpm, άρα οι υποδείξεις βλαβών είναι λιγότερο βέβαιες. Ελέγξτε ότι η μηχανή λειτουργεί, καθώς και την ταχύτητά της.
symptom-doubt-part-on-order = Κρούσεις επαναλαμβάνονται στην { $order }x, και η { $symbol } βρίσκεται στην ίδια συχνότητα. Η αιτία μπορεί να είναι ο άξονας ή το έδρανο.
symptom-doubt-part-on-mains = Κρούσεις επαναλαμβάνονται στα { $hertz } Hz, πολλαπλάσιο της συχνότητας δικτύου, και η { $symbol } βρίσκεται στην ίδια συχνότητα. Αν οι κρούσεις παραμένουν με τη μηχανή σταματημένη, είναι ηλεκτρικές. Αν όχι, μετρήστε ξανά σε άλλη ταχύτητα.

symptom-true-speed = Το σήμα υποδηλώνει πραγματική ταχύτητα { $rpm } rpm.

## Names of the lines in a spectrum. Keep them short.

line-name-blade-pass = { $order }x πτερύγια
line-name-gear-mesh = { $order }x οδόντωση
line-name-mains = δίκτυο
line-name-mains-multiple = { $times } × δίκτυο
line-name-either = { $first } ή { $second }

## The data of a rolling bearing

rolling-bearing-element-too-large = Η διάμετρος της σφαίρας ή του κυλίνδρου πρέπει να είναι μικρότερη από τη μέση διάμετρο.
rolling-bearing-orders-impossible = Δώστε τις τιμές ανά περιστροφή του άξονα. Η FTF πρέπει να είναι το πολύ 0,5 και η BPFO το πολύ ίση με την BPFI.

rolling-bearing-makers-differ = Έδρανα με τον ίδιο κωδικό έχουν διαφορετικές σφαίρες ανάλογα με τον κατασκευαστή. Χρησιμοποιήστε τα στοιχεία του δικού σας κατασκευαστή, αν τα έχετε.

## Machine classes and severity zones. Rigid, flexible and soft describe the machine's support.

machine-class-medium-rigid = ISO 20816-3, 15 έως 300 kW, άκαμπτη βάση
machine-class-medium-flexible = ISO 20816-3, 15 έως 300 kW, εύκαμπτη βάση
machine-class-large-rigid = ISO 20816-3, άνω των 300 kW, άκαμπτη βάση
machine-class-large-flexible = ISO 20816-3, άνω των 300 kW, εύκαμπτη βάση
machine-class-1 = ISO 10816-1, κατηγορία I: μικρή
machine-class-2 = ISO 10816-1, κατηγορία II: μεσαία
machine-class-3 = ISO 10816-1, κατηγορία III: μεγάλη, άκαμπτη βάση
machine-class-4 = ISO 10816-1, κατηγορία IV: μεγάλη, μαλακή βάση
severity-zone-a = ζώνη A
severity-zone-b = ζώνη B
severity-zone-c = ζώνη C
severity-zone-d = ζώνη D
severity-meaning-a = όπως καινούργια μηχανή
severity-meaning-b = κατάλληλη για μακροχρόνια λειτουργία
severity-meaning-c = ακατάλληλη για μακροχρόνια λειτουργία
severity-meaning-d = αρκετά υψηλή ώστε να προκαλέσει ζημιά

## A run-up, and its critical speeds

critical-found = { $times ->
    [one] { $rpm } rpm, συντελεστής ενίσχυσης { $times }.
   *[other] { $rpm } rpm, συντελεστής ενίσχυσης { $times }.
}
critical-found-coarsely = { $times ->
    [one] { $rpm } rpm, συντελεστής ενίσχυσης τουλάχιστον { $times } (τα βήματα ταχύτητας είναι πολύ μεγάλα για ακριβή τιμή).
   *[other] { $rpm } rpm, συντελεστής ενίσχυσης τουλάχιστον { $times } (τα βήματα ταχύτητας είναι πολύ μεγάλα για ακριβή τιμή).
}
critical-none = Δεν βρέθηκε κρίσιμη ταχύτητα σε αυτό το εύρος.
critical-amplitude-title = { $sensor }: 1x ως προς την ταχύτητα
critical-phase-title = Φάση
critical-polar-title = Πολικό διάγρ.
critical-mark-balancing-speed = Ζυγοστάθμιση
critical-phase-axis = Μοίρες

## The figures that a trend follows

indicator-overall = Συνολική στάθμη
indicator-rms = RMS
indicator-peak = Κορυφή
indicator-crest-factor = Συντ. κορυφής
indicator-kurtosis = Κύρτωση
indicator-broadband = Ευρυζωνική
indicator-unit-velocity = mm/s RMS

indicator-broadband-rose-alone = Η ευρυζωνική στάθμη αυξήθηκε { $times } φορές, χωρίς γραμμή εδράνου. Αυτό υποδηλώνει ελεύθερα σωματίδια ή βρόμικο γράσο.
indicator-broadband-rose = Η ευρυζωνική στάθμη αυξήθηκε { $times } φορές.
indicator-line-grew = Η γραμμή { $symbol } αυξήθηκε { $times } φορές, πράγμα που υποδηλώνει συνεχιζόμενη φθορά.
indicator-line-new = Η γραμμή { $symbol } είναι νέα, πράγμα που υποδηλώνει βλάβη. Παρακολουθήστε αν αυξάνεται.
indicator-line-steady = Η γραμμή { $symbol } παραμένει αλλά δεν αυξάνεται, πράγμα που υποδηλώνει βλάβη που δεν επιδεινώνεται.
indicator-axis-minutes = Λεπτά
indicator-axis-hours = Ώρες
indicator-axis-days = Ημέρες
indicator-level-alert = Προσοχή
indicator-level-alarm = Συναγερμός
