## The tools, and what they share

tool-title-runout = Εκτροπή
tool-title-repeatability = Επαναληψιμότητα
tool-title-reduction = Δοκιμή μείωσης
tool-title-gauge = Μελέτη R&R
tool-title-process = Διεργασία
tool-title-life = Ζωή εδράνου
tool-title-shaft = Άξονας
tool-title-fatigue = Κόπωση άξονα
tool-no-tolerance = Ο ρότορας δεν έχει ανοχή για το επίπεδο { $plane }. Δώστε εδώ μια ανοχή ή δώστε τα στοιχεία του ρότορα στην ενότητα «Ρότορας».
tool-no-verdict = Χωρίς πόρισμα ακόμη

## Runout

tool-runout-faint = Η εκτροπή είναι μικρότερη από την αβεβαιότητά της, άρα το ψηλότερο σημείο της δεν είναι γνωστό.
tool-runout-gap = Υπάρχει κενό { $degrees }° χωρίς σημείο, άρα ένα σφάλμα μορφής μπορεί να μοιάζει με εκτροπή. Μετρήστε σε όλη την περιφέρεια του τεμαχίου.
tool-runout-repeats-differ = Οι επαναλαμβανόμενες ενδείξεις διαφέρουν συστηματικά. Ελέγξτε ότι το τεμάχιο δεν γλίστρησε και ότι κάθε στήλη περιέχει ενδείξεις.
tool-runout-radius-missing = Μόνο ορισμένα σημεία έχουν ακτίνα. Δώστε ακτίνα για κάθε σημείο.
tool-runout-no-fit = Δεν μπορεί να προσαρμοστεί ημιτονοειδής καμπύλη σε αυτά τα σημεία. Μετρήστε περισσότερα σημεία, σε όλη την περιφέρεια του τεμαχίου.
tool-runout-columns-apart = Δύο στήλες ενδείξεων δεν έχουν κοινό σημείο, άρα οι μηδενισμοί τους δεν είναι συγκρίσιμοι. Βάλτε τις ενδείξεις σε μία στήλη.
tool-runout-float-missing = Το σημείο στις { $angle } δεν έχει ένδειξη αξονικού τζόγου. Δώστε τον τζόγο για όλα τα σημεία ή για κανένα.
tool-runout-too-few = { $count ->
    [one] Τα σημεία δεν αρκούν. Η εκτροπή και η αβεβαιότητά της χρειάζονται ενδείξεις σε τουλάχιστον { $min_angles } διαφορετικές γωνίες, αλλά υπάρχει { $count }.
   *[other] Τα σημεία δεν αρκούν. Η εκτροπή και η αβεβαιότητά της χρειάζονται ενδείξεις σε τουλάχιστον { $min_angles } διαφορετικές γωνίες, αλλά υπάρχουν { $count }.
}
tool-runout-one-sided = Όλα τα σημεία είναι στη μία πλευρά: { $gap }° του κύκλου δεν έχουν σημείο. Μετρήστε σε όλη την περιφέρεια του τεμαχίου.

tool-runout-undecided = Μαζί με την αβεβαιότητά της, η εκτροπή μπορεί να καταναλώνει έως και το { $percent } της ανοχής.
tool-runout-advice = Αν η εκτροπή προέρχεται από μαντρέλι ή από συναρμογή που θα λυθεί αργότερα, η ζυγοστάθμιση δεν μπορεί να κρατήσει τον ρότορα εντός ανοχής. Επισκευάστε τη συναρμογή ή κάντε ζυγοστάθμιση με μετάθεση.
tool-runout-headline = Εκτροπή { $runout }
tool-runout-headline-times = Η εκτροπή προκαλεί { $times } φορές την ανοχή
tool-runout-headline-percent = Η εκτροπή καταναλώνει το { $percent } της ανοχής
tool-runout-needs-mass = Για να υπολογιστεί η αζυγοσταθμία από την εκτροπή, δώστε τη μάζα του ρότορα. Για μέτωπο, δώστε και την ακτίνα του.
tool-runout-static = Αν όλος ο ρότορας είναι έκκεντρος κατά το μισό αυτής της εκτροπής, η στατική αζυγοσταθμία είναι { $unbalance }, με το βαρύ σημείο στο ψηλότερο σημείο.
tool-runout-couple = Αν όλο το σώμα έχει αυτή την κλίση, η αζυγοσταθμία ζεύγους είναι { $unbalance } σε κάθε έδρανο.
tool-runout-figure = Εκτροπή
tool-runout-high-point = Ψηλότερο σημείο
tool-runout-form-error = Σφάλμα μορφής
tool-runout-scatter = Σφάλμα μορφής και ένδειξης
tool-runout-reading-error = Σφάλμα ένδειξης
tool-runout-angle-axis = Μοίρες
tool-runout-true-circle = Ιδανικός
tool-runout-high-arrow = Ψηλότερο
tool-runout-unrolled = Ενδείξεις και προσαρμοσμένο ημίτονο
tool-runout-round = Σχήμα, σε μεγέθυνση

## The direction of an axis

tool-axis-needs-readings = Για να βρεθεί η διεύθυνση του άξονα, χρησιμοποιήστε την ίδια ακτίνα για όλα τα σημεία και τρεις ενδείξεις για κάθε σημείο.
tool-axis-plumb = Απόκλιση από την κατακόρυφο: το άκρο του άξονα στην πλευρά του οργάνου δείχνει { $first } και { $second }.
tool-axis-level = Απόκλιση από την καθετότητα και την οριζοντιότητα: το άκρο του άξονα στην πλευρά του οργάνου δείχνει { $first } και { $second }.
tool-axis-parallel = Με μέτρηση από το ίδιο επίπεδο, ο άξονας αποκλίνει από την παραλληλία με την επιφάνεια «{ $surface }» κατά { $first } και { $second }.
tool-axis-towards-1 = { $tilt } προς τον σταθμό 1
tool-axis-towards-3 = { $tilt } προς τον σταθμό 3
tool-axis-towards-2 = { $tilt } προς τον σταθμό 2
tool-axis-away-from-2 = { $tilt } αντίθετα από τον σταθμό 2
tool-axis-up = { $tilt } προς τα πάνω
tool-axis-down = { $tilt } προς τα κάτω

## Tests of a balancing machine

tool-test-no-readings = Δεν υπάρχουν ακόμη ενδείξεις.
tool-test-constant = Όλες οι ενδείξεις ενός επιπέδου είναι ίδιες, άρα η δοκιμή δεν είναι έγκυρη. Ελέγξτε ότι η μηχανή μετρά και ότι η ανάλυσή της επαρκεί.
tool-test-unfinished = Γραμμές που παραλείφθηκαν επειδή λείπει μάζα ή γωνία: { $unfinished }.

## The repeatability test

tool-repeatability-too-few = { $count ->
    [one] Η δοκιμή χρειάζεται τουλάχιστον πέντε ενδείξεις, αλλά υπάρχει { $count }.
   *[other] Η δοκιμή χρειάζεται τουλάχιστον πέντε ενδείξεις, αλλά υπάρχουν { $count }.
}
tool-repeatability-plane = Επίπεδο { $plane }: η διασπορά είναι το { $scatter } της ανοχής, και επιτρέπεται το { $allowed }.
tool-test-no-accuracy = Η δοκιμή αυτή δεν ελέγχει την ακρίβεια. Για την ακρίβεια, χρησιμοποιήστε τη δοκιμή μείωσης.
tool-repeatability-pass = Αποδοχή: καλή επαναληψιμότητα
tool-repeatability-fail = Απόρριψη: κακή επαναληψιμότητα
tool-repeatability-drift = Οι ενδείξεις ολισθαίνουν προς μία κατεύθυνση. Αφήστε τη μηχανή να ζεσταθεί και ελέγξτε αν κάποιο βάρος ή εξάρτημα μετακινείται αργά.
tool-repeatability-advice = Ελέγξτε τους στροφείς και τα ράουλα, τον ιμάντα κίνησης, τη συναρμογή στο μαντρέλι και το σημάδι του στροφομέτρου.
tool-repeatability-allowed = Επιτρέπεται
tool-repeatability-scatter = Διασπορά, 95 %
tool-tolerance = Ανοχή
tool-repeatability-fraction = Επί της ανοχής
tool-repeatability-furthest = Μέγιστη απόκλιση
tool-repeatability-as-read = Επίπεδο { $plane }, ενδείξεις
tool-repeatability-about-mean = Απόκλιση από τη μέση τιμή

## The reduction test

tool-reduction-needs-bare = Η δοκιμή χρειάζεται μία ένδειξη χωρίς το γνωστό βάρος. Η ένδειξη αυτή αφαιρείται από τις άλλες.
tool-reduction-needs-angles = Το επίπεδο { $plane } χρειάζεται ενδείξεις με το γνωστό βάρος σε τρεις ή περισσότερες γωνίες που απέχουν πολύ μεταξύ τους.
tool-reduction-mirrored = Οι γωνίες έχουν λάθος φορά. Ελέγξτε τη φορά γωνιών και τη φορά περιστροφής.
tool-reduction-poor-separation = Ο διαχωρισμός επιπέδων είναι κακός. Ελέγξτε τις διαστάσεις ή βαθμονομήστε ξανά.
tool-reduction-random = Το σφάλμα αλλάζει από βήμα σε βήμα. Ελέγξτε την επαναληψιμότητα και τις θέσεις του βάρους.
tool-reduction-angle-off = Η γωνία είναι λάθος. Ελέγξτε το στροφόμετρο και το σημάδι μηδενός και βαθμονομήστε τη γωνία.
tool-reduction-amount-off = Το μέτρο είναι λάθος. Ελέγξτε την ακτίνα, την ταχύτητα και τη μάζα του βάρους και βαθμονομήστε ξανά.
tool-reduction-plane-and-separation = Επίπεδο { $plane }: η χειρότερη ένδειξη θα έδινε μείωση { $reduction }. Ο διαχωρισμός επιπέδων είναι { $separation }.
tool-reduction-plane = Επίπεδο { $plane }: η χειρότερη ένδειξη θα έδινε μείωση { $reduction }.
tool-reduction-amount-error = Σφάλμα μέτρου
tool-reduction-angle-error = Σφάλμα γωνίας
tool-reduction-worst = Χειρότερη μείωση
tool-reduction-separation = Διαχωρισμός επιπέδων
tool-reduction-angle-axis = Γωνία του βάρους
tool-reduction-error-axis = % του βάρους
tool-reduction-circles = Επίπεδο { $plane }: ενδείξεις στους κύκλους 10:1
tool-reduction-vector-error = Διανυσμ. σφάλμα
tool-reduction-over-100 = άνω του 100:1
tool-reduction-pass = Αποδοχή: η μείωση φτάνει το 10:1
tool-reduction-fail = Απόρριψη: μείωση κάτω από 10:1
tool-reduction-plane-untested = Το άλλο επίπεδο δεν έχει δοκιμαστεί.

## Gauge repeatability and reproducibility

tool-gauge-advice-operators = Η περισσότερη διακύμανση είναι μεταξύ των χειριστών. Ελέγξτε πώς μοντάρει κάθε χειριστής τον ρότορα και πώς ορίζει το σημάδι του.
tool-gauge-advice-machine = Η περισσότερη διακύμανση προέρχεται από τη μηχανή. Ελέγξτε τους στροφείς, τα ράουλα και τη μετάδοση κίνησης.
tool-gauge-repeats-missing = { $repeats ->
    [one] Κάθε χειριστής πρέπει να μετρήσει κάθε ρότορα { $repeats } φορά. Ο χειριστής { $operator } δεν έχει ολοκληρώσει ακόμη τον ρότορα { $rotor }.
   *[other] Κάθε χειριστής πρέπει να μετρήσει κάθε ρότορα { $repeats } φορές. Ο χειριστής { $operator } δεν έχει ολοκληρώσει ακόμη τον ρότορα { $rotor }.
}
tool-gauge-too-few-rotors = Η μελέτη χρειάζεται τουλάχιστον δύο ρότορες.
tool-gauge-plane = Επίπεδο { $plane }: το R&R είναι το { $spread } της ανοχής, και επιτρέπεται το { $allowed }.
tool-gauge-amounts-flatter = Το R&R μέτρων είναι υπερβολικά αισιόδοξο για αυτή τη μηχανή, επειδή αγνοεί τη διασπορά της γωνίας.
tool-gauge-far-out = Ορισμένοι ρότορες είναι πολύ εκτός ανοχής. Ρότορες κοντά στην ανοχή δίνουν πιο αντιπροσωπευτικό αποτέλεσμα.
tool-gauge-one-operator = Με έναν χειριστή, η αναπαραγωγιμότητα δεν ελέγχεται.
tool-gauge-on-vectors = R&R διανυσμάτων
tool-gauge-on-amounts = R&R μέτρων
tool-gauge-plot = Επίπεδο { $plane }: απόκλιση από τη μέση τιμή κάθε ρότορα
tool-gauge-table = 6 τυπικές αποκλίσεις / ανοχή
tool-gauge-pass = Αποδοχή: η μηχανή είναι ικανή
tool-gauge-fail = Απόρριψη: υπερβολική διασπορά
tool-gauge-vectors = Διανύσματα
tool-gauge-amounts = Μέτρα
tool-gauge-machine = Μηχανή
tool-gauge-operators = Χειριστές
tool-gauge-total = R&R

## Process capability

tool-process-bias = Μεροληψία
tool-process-too-few = { $count ->
    [one] Η μελέτη χρειάζεται { $min_rotors } ολοκληρωμένους ρότορες με αρχική αζυγοσταθμία έως { $max_initial } φορές την ανοχή, αλλά υπάρχει { $count }.
   *[other] Η μελέτη χρειάζεται { $min_rotors } ολοκληρωμένους ρότορες με αρχική αζυγοσταθμία έως { $max_initial } φορές την ανοχή, αλλά υπάρχουν { $count }.
}
tool-process-bias-before = Στο επίπεδο { $plane }, οι αρχικές αζυγοσταθμίες συγκεντρώνονται γύρω από { $mass } στις { $angle }. Η μεροληψία αυτή προέρχεται από τον σχεδιασμό ή τις ιδιοσυσκευές και θα μπορούσε να εξαλειφθεί πριν από τη ζυγοστάθμιση.
tool-process-bias-after = Στο επίπεδο { $plane }, οι παραμένουσες αζυγοσταθμίες συγκεντρώνονται γύρω από { $mass } στις { $angle }. Η μεροληψία αυτή προέρχεται από τις ιδιοσυσκευές ή από τον τρόπο τοποθέτησης των βαρών.
tool-process-fair-sample = Στο επίπεδο { $plane }, αντιπροσωπευτικό δείγμα είναι οι { $count } ρότορες με αρχική αζυγοσταθμία 3 έως 8 φορές την ανοχή. Μαζί με τους άλλους ρότορες, ο Cpk είναι { $cpk }.
tool-process-no-fair-sample = Στο επίπεδο { $plane }, οι ρότορες με αρχική αζυγοσταθμία 3 έως 8 φορές την ανοχή δεν αρκούν για αντιπροσωπευτικό δείγμα.
tool-process-left-out = Ρότορες που εξαιρέθηκαν από τον Cpk επειδή η αρχική αζυγοσταθμία τους ξεπερνούσε 10 φορές την ανοχή: { $left_out }.
tool-process-rough = Με λιγότερους από 30 ρότορες, οι τιμές αυτές είναι προσεγγιστικές.
tool-process-rotor-axis = Ρότορας
tool-process-residual-axis = % της ανοχής
tool-process-plot-before = Επίπεδο { $plane } πριν
tool-process-plot-after = Μετά
tool-process-run-chart = Χρονοσειρά
tool-process-summary = { $count ->
    [one] Από { $count } ρότορα, κατέληξαν εκτός ανοχής: { $out }. Μια ικανή διεργασία δεν έχει κανέναν τέτοιο ρότορα, έχει Cpk τουλάχιστον { $capable_cpk } και αναμενόμενες απορρίψεις κάτω από { $percent }.
   *[other] Από { $count } ρότορες, κατέληξαν εκτός ανοχής: { $out }. Μια ικανή διεργασία δεν έχει κανέναν τέτοιο ρότορα, έχει Cpk τουλάχιστον { $capable_cpk } και αναμενόμενες απορρίψεις κάτω από { $percent }.
}
tool-process-poorest = Η μικρότερη μείωση σε αυτό το επίπεδο ήταν { $ratio }:1.
tool-process-median = Διάμεση μείωση
tool-process-yield = Αποδοχή με την πρώτη
tool-process-fair-cpk = Cpk του δείγματος
tool-process-cpk = Cpk
tool-process-expected-out = Αναμεν. απορρίψεις
tool-process-pass = Η διεργασία είναι ικανή
tool-process-fail = Η διεργασία δεν είναι ικανή

## Bearing life

tool-life-laboratory = Εργαστήριο
tool-life-sealed = Στεγανό
tool-life-shielded = Με καπάκια
tool-life-slight-dirt = Ελαφρά ρύπανση
tool-life-typical-dirt = Τυπική ρύπανση
tool-life-severe-dirt = Σοβαρή ρύπανση
tool-life-thin-oil = Το ιξώδες του λαδιού είναι πολύ χαμηλό για το μοντέλο του προτύπου, άρα η διάρκεια ζωής είναι μικρότερη από κάθε τιμή εδώ.
tool-life-overload = Το φορτίο ξεπερνά το μισό της ικανότητας φορτίου, άρα το πρότυπο δεν εφαρμόζεται.
tool-life-very-long = Τη ζωή αυτού του εδράνου θα την περιορίσει το γράσο ή τα στεγανοποιητικά, όχι η κόπωση.
tool-life-grit = Σκληρά σωματίδια μπορούν να φθείρουν ένα έδρανο πολύ νωρίτερα.
tool-life-no-load = Το έδρανο δεν έχει φορτίο. Δώστε ένα φορτίο ή τη μάζα του ρότορα.
tool-life-before = Πριν
tool-before-balancing = Πριν από ζυγοστάθμιση
tool-life-after = Μετά
tool-after-balancing = Μετά τη ζυγοστάθμιση
tool-life-unbalance-axis = Αζυγοσταθμία στο έδρανο, { $unit }
tool-life-life-axis = % της ζωής χωρίς αζυγοσταθμία
tool-life-entered-factor = Ο συντελεστής ρύπανσης είναι δηλωμένη τιμή ή προσεγγιστική ενδεικτική τιμή.
tool-life-viscosities-swapped = Το ιξώδες πρέπει να είναι χαμηλότερο στους 100 °C απ’ ό,τι στους 40 °C. Ελέγξτε τα δύο ιξώδη.
tool-life-basic = Βασική ζωή, L10
tool-life-modified = Τροποπ., χωρίς αζυγοσταθμία
tool-life-cost = { $state }: αζυγοσταθμία { $unbalance } προκαλεί δύναμη { $force } και μειώνει τη διάρκεια ζωής κατά { $percent }.
tool-life-factors = Στις { $rpm } rpm και με φορτίο { $load }: λόγος ιξώδους { $viscosity }, συντελεστής ρύπανσης { $contamination }, συντελεστής ζωής { $life }, συντελεστής αξιοπιστίας { $reliability }.
tool-life-headline = Έδρανο { $bearing }: { $hours }
tool-life-chart = Ζωή ως προς αζυγοσταθμία
tool-life-million-hours = { $millions } εκατ. h

## A lubricant's cleanliness

tool-lubricant-needs-particles = Δώστε τις τιμές του λαδιού για σωματίδια άνω των 6 µm και άνω των 14 µm.
tool-lubricant-particles-swapped = Ένα λάδι δεν μπορεί να έχει περισσότερα σωματίδια άνω των 14 µm απ’ ό,τι άνω των 6 µm. Ελέγξτε τις δύο τιμές.
tool-lubricant-beyond-classes = Λάδι –/{ $fine }/{ $coarse } είναι πιο βρόμικο από κάθε κατηγορία του ISO 281. Ο συντελεστής του βασίζεται σε προσεγγιστικές ενδεικτικές τιμές και μπορεί να είναι υπερβολικά υψηλός.
tool-lubricant-oil-class = Λάδι –/{ $fine }/{ $coarse } αντιμετωπίζεται ως κατηγορία –/{ $class_fine }/{ $class_coarse } του ISO 281, παράρτημα A.
tool-lubricant-very-clean = Πολύ καθαρό
tool-lubricant-clean = Καθαρό
tool-lubricant-typical-dirt = Τυπική ρύπανση
tool-lubricant-severe-dirt = Σοβαρή ρύπανση
tool-lubricant-very-severe-dirt = Πολύ σοβαρή ρύπανση
tool-lubricant-grease-factor = Ο συντελεστής ρύπανσης είναι από το ISO 281, παράρτημα A, για γράσο.

## A shaft's deflection

tool-shaft-bore-too-large = Η οπή του άξονα πρέπει να είναι μικρότερη από τη διάμετρό του.
tool-shaft-position-axis = Από το έδρανο A, { $unit }
tool-shaft-force-up = { $force } προς τα πάνω
tool-shaft-load-a = Φορτίο στο A
tool-shaft-load-b = Φορτίο στο B
tool-shaft-largest-deflection = Μέγιστο βέλος κάμψης
tool-shaft-critical = Πρώτη κρίσιμη ταχύτητα
tool-shaft-speed-ratio = Η ταχύτητα λειτουργίας είναι το { $percent } της πρώτης κρίσιμης ταχύτητας. Για άκαμπτο ρότορα πρέπει να είναι κάτω από { $limit }.
tool-shaft-no-critical = Καμία κρίσιμη ταχύτητα
tool-shaft-no-critical-advice = Καμία μάζα δεν κάμπτει τον άξονα. Προσθέστε ένα βάρος ή συμπεριλάβετε τη μάζα του άξονα.
tool-shaft-rigid = Ο ρότορας μπορεί να θεωρηθεί άκαμπτος
tool-shaft-rigid-advice = Τα έδρανα θεωρούνται δύσκαμπτα. Τα μαλακά έδρανα χαμηλώνουν την κρίσιμη ταχύτητα. Μια ράμπα ταχύτητας δείχνει την πραγματική κρίσιμη ταχύτητα.
tool-shaft-flexible = Ο ρότορας είναι εύκαμπτος
tool-shaft-flexible-advice = Ζυγοσταθμίστε τον ρότορα σε περισσότερες από μία ταχύτητες.
tool-shaft-chart = Βέλος κάμψης

## A shaft's fatigue

tool-fatigue-mean-axis = Μέση τάση, MPa
tool-fatigue-alternating-axis = Εναλλασσόμενη τάση, MPa
tool-fatigue-goodman-line = Συντελ. 1
tool-fatigue-needs-material = Δώστε την αντοχή σε εφελκυσμό και το όριο κόπωσης του υλικού.
tool-fatigue-limit-too-high = Το όριο κόπωσης πρέπει να είναι μικρότερο από την αντοχή σε εφελκυσμό.
tool-fatigue-no-unbalance-known = Η αζυγοσταθμία δεν είναι γνωστή, άρα η δύναμή της δεν συνυπολογίζεται. Δώστε μια αζυγοσταθμία ή ζυγοσταθμίστε τον ρότορα.
tool-fatigue-no-torque = Δεν δόθηκε ροπή στρέψης, άρα δεν συνυπολογίζεται.
tool-fatigue-no-notch = Ο άξονας θεωρείται χωρίς εγκοπή. Μια σφηναύλακα ή μια πατούρα μπορεί να μειώσει τον συντελεστή ασφαλείας στο μισό.
tool-fatigue-polished = Η επιφάνεια θεωρείται στιλβωμένη.
tool-fatigue-with-unbalance = Με αζυγοσταθμία
tool-fatigue-needs-shaft = Η σελίδα «Άξονας» έχει μόνο τιμές παραδείγματος. Δώστε εκεί τον άξονά σας ή πατήστε «Διατήρηση για την αναφορά» για να τις χρησιμοποιήσετε.
tool-fatigue-without-unbalance = Χωρίς αζυγοσταθμία
tool-fatigue-factor-in-state = { $state }: συντελεστής ασφαλείας
tool-fatigue-this-shaft = Αυτός ο άξονας
tool-fatigue-part-limit = Όριο κόπωσης του τεμαχίου
tool-fatigue-no-load = Ο άξονας δεν έχει φορτίο. Δώστε ένα φορτίο στη σελίδα «Άξονας».
tool-fatigue-weakest = Το ασθενέστερο σημείο απέχει { $distance } από το έδρανο A. Εκεί, η εναλλασσόμενη τάση είναι { $alternating } και η μέση τάση { $mean }.
tool-fatigue-breaks = Ο συντελεστής ασφαλείας είναι κάτω από 1: ο άξονας μπορεί να σπάσει από κόπωση.
tool-fatigue-small-margin = Συντελεστής ασφαλείας κάτω από { $factor } αφήνει μικρό περιθώριο.
tool-fatigue-near-critical = Ο άξονας λειτουργεί κοντά ή πάνω από την κρίσιμη ταχύτητά του, όπου η τάση μπορεί να είναι πολύ υψηλότερη από την υπολογισμένη εδώ.
tool-fatigue-headline = Συντελεστής ασφαλείας σε κόπωση { $factor }
tool-fatigue-chart = Διάγραμμα Goodman

## The tools' pages

tool-form-import = Εισαγωγή πίνακα…
tool-form-import-hint = Ή επικολλήστε πίνακα από υπολογιστικό φύλλο
tool-form-report = Αναφορά…

tool-form-sample-title = Ή επικολλήστε ή εισαγάγετε έναν τέτοιο πίνακα

tool-form-delete-row = Διαγραφή γραμμής { $row }

## The fields for runout

tool-runout-form-intro = Στρέψτε το τεμάχιο κάτω από ένα όργανο και διαβάστε το όργανο σε σημάδια σε όλη την περιφέρεια.
tool-runout-form-intro-note = Το εργαλείο δίνει την εκτροπή, το ψηλότερο σημείο της και την αζυγοσταθμία που αυτή προκαλεί.
tool-runout-form-surface = Επιφάνεια
tool-runout-form-add-surface = Νέα
tool-runout-form-delete-surface = Διαγραφή
tool-runout-form-read-on = Μέτρηση σε
tool-runout-form-rim = Στεφάνη
tool-runout-form-face = Μέτωπο
tool-runout-form-radius = Ακτίνα
tool-runout-form-read-with = Μέτρηση με
tool-runout-form-dial = Ρολόι γράφτη
tool-runout-form-staff = Σταδία/χωροβάτη
tool-runout-form-gauge = Όργανο
tool-runout-form-gauge-unit = Μονάδα οργάνου
tool-runout-form-name-and-axis = Όνομα και άξονας
tool-runout-form-name = Όνομα
tool-runout-form-surface-name = Όνομα της επιφάνειας
tool-runout-form-axis-note = Μετρήστε ένα μέτωπο σε τρεις σταθμούς για να βρεθεί η διεύθυνση του άξονα.
tool-runout-form-axis-none = Κανένας
tool-runout-form-axis-level = Οριζόντιος
tool-runout-form-axis-upright = Κατακόρυφος
tool-runout-form-axis = Άξονας
tool-runout-form-spread = Γωνία σταθμών
tool-runout-form-spread-name = Γωνία μεταξύ σταθμών
tool-runout-form-stations-note = Μετρήστε κάθε σημείο από το ίδιο επίπεδο αναφοράς, καθώς περνά από τρεις σταθμούς: τη μία πλευρά, την κορυφή και την άλλη πλευρά.
tool-runout-form-marks-question = Σε πόσα σημάδια θα μετρήσετε; Μπορείτε να αλλάξετε τις γωνίες τους αργότερα.
tool-runout-form-marks = { $count ->
    [one] { $count } σημάδι
   *[other] { $count } σημάδια
}
tool-runout-form-sample-note = Αρκεί μία στήλη ενδείξεων. Για μέτωπο, μπορείτε να προσθέσετε τις στήλες «radius» και «float».
tool-runout-form-add-point = Νέο σημείο
tool-runout-form-add-repeat = Νέα επανάληψη
tool-runout-form-angle = Γωνία
tool-runout-form-station = Σταθμός { $number }
tool-runout-form-reading = Ένδειξη { $number }
tool-runout-form-float = Αξονικός τζόγος
tool-runout-form-other-radius = Άλλη ακτίνα
tool-runout-form-angle-name = Γωνία { $number }
tool-runout-form-reading-name = Σημείο { $number }, ένδειξη { $reading }
tool-runout-form-float-name = Σημείο { $number }, τζόγος
tool-runout-form-radius-name = Σημείο { $number }, ακτίνα

## The fields for the tests

tool-test-form-repeatability = Μετρήστε έναν ρότορα δέκα φορές. Σηκώνετέ τον από τη μηχανή ανάμεσα στις μετρήσεις.
tool-test-form-reduction = Μετακινήστε ένα γνωστό βάρος κατά βήματα γύρω από έναν ζυγοσταθμισμένο ρότορα. Η μηχανή πρέπει να μετρά σωστά το βάρος σε κάθε βήμα.
tool-test-form-gauge = Δύο χειριστές μετρούν ο καθένας πέντε ρότορες από δύο φορές. Επιλέξτε ρότορες κοντά στην ανοχή.
tool-test-form-process = Η παρτίδα είναι οι ολοκληρωμένες εργασίες αυτού του προφίλ, εκτός αν δώσετε πίνακα.
tool-test-form-fit-weight = Σταματήστε τον ρότορα. Τοποθετήστε μόνο { $mass } στις { $angle } στο επίπεδο { $plane } και λειτουργήστε τον ρότορα.
tool-test-form-run-bare = Λειτουργήστε τον ρότορα χωρίς το γνωστό βάρος.
tool-test-form-run-rotor = Χειριστής { $operator }: βάλτε τον ρότορα { $rotor } στη μηχανή και λειτουργήστε τον.
tool-test-form-run-again = Σηκώστε τον ρότορα, βάλτε τον ξανά και λειτουργήστε τον.
tool-test-form-row-instruction = Γραμμή { $row }. { $instruction }
tool-test-form-tolerance-name = Ανοχή ανά επίπεδο
tool-test-form-tolerance-note = Κενό: από τον ρότορα
tool-test-form-allowed = Επιτρεπ. διασπορά
tool-test-form-allowed-name = Ποσοστό της ανοχής
tool-test-form-show = Προβολή
tool-test-form-lay-out = Δημιουργία πίνακα δοκιμής
tool-test-form-type-row = Πληκτρολογήστε στη γραμμή την ένδειξη της μηχανής.
tool-test-form-take-reading = Λήψη ένδειξης
tool-test-form-intro = Οι ενδείξεις είναι βαριά σημεία: μια μάζα στην ακτίνα του επιπέδου και η γωνία της.
tool-test-form-type-batch = Πληκτρ. παρτίδας
tool-test-form-sample-note = Ο πίνακας μπορεί να έχει ένα ή δύο επίπεδα. Αναγνωρίζεται μονάδα σε παρένθεση, π.χ. (g·mm).
tool-test-form-add-row = Νέα γραμμή
tool-test-form-delete-all = Διαγραφή όλων
tool-test-form-readings-note = Κάθε ένδειξη είναι το βαρύ σημείο, ως μάζα στην ακτίνα του επιπέδου.
tool-test-form-known-weight = Γνωστό βάρος
tool-test-form-rotor = Ρότορας
tool-test-form-operator = Χειριστής
tool-test-form-serial = Σειριακός αρ.
tool-test-form-shots = Διορθ.
tool-test-form-plane-before = Επίπεδο { $number } πριν
tool-test-form-plane-after = Επίπεδο { $number } μετά
tool-test-form-plane = Επίπεδο { $number }
tool-test-form-rotor-name = Γραμμή { $number }, ρότορας
tool-test-form-operator-name = Γραμμή { $number }, χειριστής
tool-test-form-serial-name = Γραμμή { $number }, σειριακός αριθμός
tool-test-form-shots-name = Γραμμή { $number }, διορθώσεις
tool-test-form-mass-name = Γραμμή { $number }, { $column }, μάζα
tool-test-form-angle-name = Γραμμή { $number }, { $column }, γωνία
tool-test-form-no-weight = Κανένα
tool-test-form-known-plane-name = Γραμμή { $number }, γνωστό επίπεδο
tool-test-form-known-mass-name = Γραμμή { $number }, γνωστή μάζα
tool-test-form-known-angle-name = Γραμμή { $number }, γνωστή γωνία

## The fields for a bearing and a shaft

tool-design-example-bearing = Οι τιμές αυτές αφορούν ένσφαιρο έδρανο 6205. Δώστε τις τιμές από τον κατάλογο του δικού σας εδράνου.
tool-design-example-shaft = Οι τιμές αυτές αφορούν χαλύβδινο άξονα 40 mm. Δώστε τις δικές σας τιμές.
tool-design-life-note = Κατά ISO 281, στην ταχύτητα λειτουργίας του ρότορα.
tool-design-shaft-note = Η απόσταση των εδράνων, η ταχύτητα λειτουργίας και η μάζα του ρότορα ορίζονται στην ενότητα «Ρότορας».
tool-design-delete = Διαγραφή των τιμών
tool-design-keep = Διατήρηση για την αναφορά
tool-design-bearing = Έδρανο
tool-design-balls = Σφαίρες
tool-design-rollers = Κύλινδροι
tool-design-rating = Ικαν. φορτίου C
tool-design-fatigue-limit = Όριο κόπωσης Cu
tool-design-pitch = Μέση διάμετρος
tool-design-reliability = Αξιοπιστία
tool-design-oil = Λάδι, ή βασικό λάδι του γράσου
tool-design-viscosity-40 = Ιξώδες, 40 °C
tool-design-viscosity-100 = Ιξώδες, 100 °C
tool-design-temperature = Θερμοκρασία
tool-design-bearing-loads = Φορτία εδράνου
tool-design-steady-load = Σταθερό φορτίο P
tool-design-steady-load-name = Σταθερό φορτίο
tool-design-unbalance-before = Αζυγοσταθμία πριν
tool-design-unbalance-after = Αζυγοσταθμία μετά
tool-design-bearing-loads-note = Αν τα πεδία είναι κενά, το φορτίο λαμβάνεται από τη σελίδα «Άξονας» και η αζυγοσταθμία από αυτή την εργασία.
tool-design-shaft = Άξονας
tool-design-diameter = Διάμετρος
tool-design-diameter-name = Διάμετρος άξονα
tool-design-bore = Οπή, αν υπάρχει
tool-design-bore-name = Οπή
tool-design-modulus = Μέτρο Young
tool-design-density = Πυκνότητα
tool-design-density-note = Προσθέτει τη μάζα άξονα
tool-design-carries-rotor = Η μάζα του ρότορα δρα στο κέντρο μάζας του
tool-design-other-loads = Άλλα φορτία
tool-design-add-load = Νέο φορτίο
tool-design-load-position = Από το A
tool-design-load-force = Προς τα κάτω
tool-design-load-position-name = Θέση φορτίου { $number }
tool-design-load-force-name = Δύναμη φορτίου { $number }
tool-design-weight = Βάρος
tool-design-pull = Δύναμη

## The fields for cleanliness

tool-cleanliness-by-factor = Συντελεστής ή ενδεικτ. τιμή
tool-cleanliness-by-code = Λάδι: κωδικός ISO 4406
tool-cleanliness-by-counts = Λάδι: πλήθος σωματιδίων
tool-cleanliness-by-grease = Γράσο
tool-cleanliness-title = Καθαρότητα
tool-cleanliness-source-name = Καθαρότητα από
tool-cleanliness-factor = Συντελ. eC
tool-cleanliness-factor-name = Συντελεστής ρύπανσης
tool-cleanliness-guide-value = Ενδεικτική τιμή
tool-cleanliness-grease-state = Κατάσταση γράσου
tool-cleanliness-over-6 = Άνω των 6 µm
tool-cleanliness-over-14 = Άνω των 14 µm
tool-cleanliness-filter = Φίλτρο γραμμής
tool-cleanliness-filter-hint = Το λάδι περνά από φίλτρο πριν φτάσει στο έδρανο.

## The fields for fatigue

tool-fatigue-form-note = Μέθοδος Goodman, για τον άξονα και τα φορτία της σελίδας «Άξονας», στην ταχύτητα λειτουργίας.
tool-fatigue-form-material = Υλικό και σχήμα
tool-fatigue-form-strength = Αντοχή εφελκυσμού
tool-fatigue-form-endurance-limit = Όριο κόπωσης
tool-fatigue-form-surface = Συντ. επιφάνειας
tool-fatigue-form-surface-note = 1 = στιλβωμένη
tool-fatigue-form-notch = Συντ. εγκοπής Kf
tool-fatigue-form-notch-name = Συντελεστής εγκοπής
tool-fatigue-form-notch-note = 1 = χωρίς εγκοπή
tool-fatigue-form-loads = Φορτία που περιστρέφονται με τον άξονα
tool-fatigue-form-torque = Ροπή
tool-fatigue-form-unbalance = Αζυγοσταθμία
tool-fatigue-form-unbalance-note = Η αζυγοσταθμία που δίνετε δρα στο κέντρο μάζας. Αφήστε το πεδίο κενό για να χρησιμοποιηθεί η αζυγοσταθμία αυτής της εργασίας.
