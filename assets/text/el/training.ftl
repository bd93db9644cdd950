## The list of lessons and exercises

training-exercises = Ασκήσεις
training-exercises-note = Ζυγοσταθμίστε έναν εικονικό ρότορα που μπορεί να έχει κρυφές βλάβες. Οι ασκήσεις πάνε από τις εύκολες στις δύσκολες.
training-own-exercises = Οι δικές σας ασκήσεις
training-own-exercises-note = Μια άσκηση είναι ένα μικρό αρχείο. Όποιος το ανοίγει παίρνει τον ίδιο ρότορα.
training-make-exercise = Δημιουργία άσκησης
training-open-exercise = Άνοιγμα άσκησης…
training-lessons = Μαθήματα
training-lessons-note = Κάθε μάθημα έχει ένα ζωντανό διάγραμμα, λίγα βήματα και μία ερώτηση. Μέσα σε ένα μάθημα, το F5 το παρουσιάζει.
training-one-plane-full-help = Ένα επίπεδο, με υποδείξεις και διάγνωση
training-one-plane-hints = Ένα επίπεδο, με υποδείξεις αλλά χωρίς διάγνωση
training-one-plane-diagnosis = Ένα επίπεδο, με διάγνωση αλλά χωρίς υποδείξεις
training-one-plane-no-help = Ένα επίπεδο, χωρίς βοήθεια
training-two-planes-full-help = Δύο επίπεδα, με υποδείξεις και διάγνωση
training-two-planes-hints = Δύο επίπεδα, με υποδείξεις αλλά χωρίς διάγνωση
training-two-planes-diagnosis = Δύο επίπεδα, με διάγνωση αλλά χωρίς υποδείξεις
training-two-planes-no-help = Δύο επίπεδα, χωρίς βοήθεια
training-back-to-contents = ‹ Περιεχόμενα

## A lesson's buttons

training-present = Παρουσίαση
training-reset = Επαναφορά
training-question = Ερώτηση
training-step = Βήμα { $step }
training-answer-right = Σωστά.
training-answer-wrong = Λάθος.
training-to-exercises = Μετάβαση στις ασκήσεις
training-next-step = Επόμενο βήμα
training-show-answer = Εμφάνιση απάντησης
training-next-lesson = Επόμενο μάθημα

training-stop-presenting = Έξοδος
training-escape-key = Escape

## A lesson's controls

training-control-slider = { $control }, ρυθμιστικό
training-control-amount = { $control }, μέτρο
training-between-amount-and-angle = στις
training-control-angle = { $control }, γωνία
training-control-in-list = { $control } { $letter }
training-remove-last-weight = Βγάλτε το τελευταίο

## A lesson's figures

training-vector = { $amount } στις { $angle }
training-ratio-over = άνω του { $ratio }

## The form in which a trainer makes an exercise

exercise-editor-heading = Δημιουργία άσκησης
exercise-editor-instruction = Επιλέξτε την κρυφή αζυγοσταθμία και τις κρυφές βλάβες, αποθηκεύστε την άσκηση και δώστε το αρχείο στην τάξη. Σύρετε ένα βαρύ σημείο για να ορίσετε τη θέση του.
exercise-editor-may-clip = Η δόνηση αυτή μπορεί να προκαλέσει ψαλιδισμό στις εισόδους. Χρησιμοποιήστε μικρότερη αζυγοσταθμία ή λιγότερες βλάβες.
exercise-editor-start-from = Με βάση
exercise-editor-open = Άνοιγμα…
exercise-editor-task = Κείμενο για τον μαθητή
exercise-editor-rotor-and-unbalance = Ρότορας και αζυγοσταθμία
exercise-editor-faults = Κρυφές βλάβες
exercise-editor-title = Τίτλος
exercise-editor-brief = Εκφώνηση
exercise-editor-help = Βοήθεια
exercise-editor-hints = Υποδείξεις
exercise-editor-hints-hover = Οι προειδοποιήσεις του οδηγού. Όσες εμποδίζουν το πόρισμα εμφανίζονται πάντα.
exercise-editor-diagnosis = Αυτόματη διάγνωση
exercise-editor-diagnosis-hover = Η πιθανότερη αιτία μιας αποτυχημένης μέτρησης ελέγχου
exercise-editor-rotor = Ρότορας
exercise-editor-rotor-summary = { $mass }, { $speed } rpm
exercise-editor-rotor-menu = Ρότορας της άσκησης
exercise-editor-seed = Σπόρος
exercise-editor-next-seed = Νέος σπόρος
exercise-editor-unbalance = Αζυγοσταθμία
exercise-editor-unbalance-by-seed = Από τον σπόρο
exercise-editor-unbalance-by-hand = Χειροκίνητα
training-plane = Επίπεδο { $plane }
exercise-editor-plane-mass = Μάζα επιπέδου { $plane }
exercise-editor-plane-angle = Γωνία επιπέδου { $plane }
exercise-editor-seed-note = Ο ίδιος σπόρος (seed) δίνει την ίδια αζυγοσταθμία και τις ίδιες βλάβες σε όλη την τάξη.
exercise-editor-open-job-rotor = Ρότορας ανοιχτής εργασίας
training-tolerance-circle = επιτρεπόμενη
exercise-editor-hidden-unbalance = Κρυφή αζυγοσταθμία
exercise-editor-save = Αποθήκευση άσκησης
exercise-editor-try = Δοκιμή άσκησης

## The debrief after an exercise

debrief-unit-at-radius = { $unit } στα { $radius }
debrief-true-heavy-spot = Αληθινό βαρύ σημείο
debrief-first-try = Πρώτη προσπάθεια
debrief-fitted = Τοποθέτηση
debrief-residual = Παραμένουσα
debrief-plane-first-try = Επίπεδο { $plane }, πρώτη προσπάθεια
debrief-plane-final = Επίπεδο { $plane }, τελικά
debrief-weight = { $mass } στις { $angle }
debrief-runs-used = Μετρήσεις
debrief-true-reduction = Αληθινή μείωση
debrief-residual-of-tolerance = Παραμένουσα / επιτρεπόμενη
debrief-ideal = Ιδανικό
debrief-really-fitted = Τοποθετήθηκε όντως
debrief-angle-error = Σφάλμα γωνίας
debrief-amount-error = Σφάλμα μέτρου

## The explanation of a job's own weights

explanation-has-warnings = Η εργασία έχει προειδοποιήσεις. Διαβάστε τις στον οδηγό πριν τοποθετήσετε βάρος.
explanation-is-practice = Οι τιμές αυτές προέρχονται από τον εικονικό ρότορα, όχι από πραγματικό.
explanation-done = Τέλος
explanation-back = Πίσω στην εργασία

explanation-trim = Μικροδιόρθωση
explanation-correction = Διόρθωση
explanation-trial-weight = Δοκιμαστ. βάρος
explanation-known-weight = Γνωστό βάρος

explanation-vibration = { $amplitude } στις { $phase }
explanation-no-weight = κανένα βάρος
explanation-weight = { $mass } στις { $angle }
explanation-plane-and-radius = Επίπεδο { $plane }, ακτίνα { $radius }

## The explanation: the vibration, and what a known weight does

explanation-initial-no-phase = Η αρχική μέτρηση δίνει το πλάτος της δόνησης. Χωρίς στροφόμετρο η φάση είναι άγνωστη, οπότε η δόνηση σχεδιάζεται ως κύκλος.
explanation-check-to-trim = Η μέτρηση ελέγχου δείχνει την παραμένουσα δόνηση. Η μικροδιόρθωση πρέπει να την εξουδετερώσει, όπως η διόρθωση έπρεπε να εξουδετερώσει την αρχική δόνηση.
explanation-initial = Τα βάρη διόρθωσης πρέπει να εξουδετερώσουν αυτή τη δόνηση. Η φάση της δεν είναι η γωνία του βαρέος σημείου: τα έδρανα, ο αισθητήρας και το στροφόμετρο προσθέτουν από μία άγνωστη γωνία.
explanation-runout-subtracted = Η εκτροπή αργής περιστροφής αφαιρείται από κάθε ένδειξη.
explanation-mandrel-subtracted = Η επίδραση του μαντρελιού αφαιρείται από κάθε ένδειξη.
explanation-without-initial-weights = Η δόνηση σχεδιάζεται χωρίς την επίδραση των βαρών που υπήρχαν ήδη στον ρότορα.
explanation-vibration-is-best-fit = Το βέλος είναι η βέλτιστη προσαρμογή σε όλες τις μετρήσεις, γι’ αυτό διαφέρει από την ένδειξη.
explanation-two-points-drawn = Από τα { $count } σημεία μέτρησης σχεδιάζονται τα δύο με την υψηλότερη δόνηση.
explanation-trial-adds = Η μέτρηση «{ $run }» προσθέτει { $weight } στο επίπεδο { $plane }.
explanation-trial-acts-like = Η μέτρηση «{ $run }» έχει την ίδια επίδραση με την προσθήκη { $weight } στο επίπεδο { $plane }.
explanation-trial-reading = Η νέα ένδειξη δείχνει μαζί την επίδραση της αζυγοσταθμίας του ρότορα και του δοκιμαστικού βάρους.
explanation-trial-effect = Το βέλος από αιχμή σε αιχμή είναι η επίδραση μόνο του δοκιμαστικού βάρους.
explanation-effect-is-best-fit = Τα επόμενα βήματα χρησιμοποιούν τη βέλτιστη προσαρμογή σε όλες τις μετρήσεις, που διαφέρει λίγο.
explanation-trial-effect-arrow = Επίδραση δοκιμής
explanation-trial-effect-heading = Επίδραση του δοκιμαστικού βάρους στο επίπεδο { $plane }
explanation-coefficients-from-runs = Οι έως τώρα μετρήσεις δίνουν τους συντελεστές επιρροής, άρα η μικροδιόρθωση δεν χρειάζεται νέα δοκιμαστική μέτρηση.
explanation-coefficients-saved = Οι αποθηκευμένοι συντελεστές επιρροής αντικαθιστούν τις δοκιμαστικές μετρήσεις.
explanation-coefficients-from-mixed-trials = Καμία δοκιμαστική μέτρηση δεν είχε βάρος μόνο σε αυτό το επίπεδο. Η επίδρασή του υπολογίζεται από όλες τις δοκιμαστικές μετρήσεις μαζί.
explanation-known-effect = Το διακεκομμένο βέλος είναι η επίδραση βάρους { $weight } στο επίπεδο { $plane }.
explanation-known-effect-heading = Επίδραση ενός βάρους στο επίπεδο { $plane }
explanation-circles = Κάθε δοκιμαστική μέτρηση σημειώνεται στον αρχικό κύκλο, στη γωνία του βάρους της. Γύρω από κάθε σημάδι σχεδιάζεται κύκλος με ακτίνα την ένδειξη. Το βέλος τελειώνει εκεί όπου συναντώνται οι κύκλοι. Το μήκος του είναι η επίδραση του δοκιμαστικού βάρους. Η γωνία του είναι εκείνη όπου ένα βάρος μειώνει περισσότερο αυτή τη δόνηση.
explanation-circles-heading = Δοκιμαστικές μετρήσεις στο επίπεδο { $plane }
explanation-effect = Επίδραση

## The explanation: turning and scaling

explanation-turn-by = Στροφή κατά
explanation-wanted-arrow = Απαιτούμενη
explanation-wanted-effect = Η απαιτούμενη επίδραση είναι ακριβώς αντίθετη από τη δόνηση. Σχεδιάστε τη γνωστή επίδραση από το κέντρο. Πρέπει να στραφεί κατά { $turn } και το μήκος της να πολλαπλασιαστεί επί { $scale }.
explanation-wanted-effect-heading = Η απαιτούμενη επίδραση
explanation-turn-weight = Στρέψτε και πολλαπλασιάστε το βάρος με τον ίδιο τρόπο.
explanation-unknown-angle-cancels = Η άγνωστη γωνία δεν επηρεάζει το αποτέλεσμα.
explanation-turn-weight-heading = Από την επίδραση στο βάρος
explanation-weight-from-circles = Το βάρος διόρθωσης μπαίνει στη γωνία του βέλους. Πρέπει να εξουδετερώσει { $vibration }, και η επίδραση του δοκιμαστικού βάρους είναι { $effect }. Άρα το βάρος διόρθωσης είναι { $scale } φορές το δοκιμαστικό βάρος.
explanation-scale-by = Πολλαπλ. επί
explanation-turn-clockwise = { $angle } δεξιόστροφα
explanation-turn-anticlockwise = { $angle } αριστερόστροφα
explanation-weight-becomes = Άρα το βάρος { $known } γίνεται { $weight }.
explanation-weight-becomes-none = Άρα το βάρος { $known } γίνεται μηδενικό.
explanation-weight-from-circles-heading = Από το βέλος στο βάρος
explanation-one-part = Ένα βάρος έχει επίδραση σε κάθε σημείο μέτρησης. Το διακεκομμένο βέλος είναι αυτή η επίδραση, σχεδιασμένη από την αιχμή της δόνησης.
explanation-all-parts = Κάθε επίπεδο έχει επίδραση σε κάθε σημείο μέτρησης, γι’ αυτό όλα τα βάρη υπολογίζονται μαζί. Κάθε διακεκομμένο βέλος είναι η επίδραση ενός επιπέδου. Τα βέλη ενώνονται διαδοχικά, ξεκινώντας από την αιχμή της δόνησης.
explanation-parts-cancel = Τα βέλη καταλήγουν στο κέντρο, άρα τα βάρη εξουδετερώνουν τη δόνηση.
explanation-parts-leave-gap = Τα βάρη αυτά δεν μπορούν να εξουδετερώσουν όλη τη δόνηση. Η απόσταση από το κέντρο είναι η προβλεπόμενη παραμένουσα δόνηση.
explanation-predicted = Πρόβλεψη
explanation-drawn-at-zero = Χωρίς φάση, η αρχική δόνηση σχεδιάζεται στις 0°.
explanation-all-parts-heading = Εξουδετέρωση της δόνησης
explanation-plane-part = Σε κάθε σημείο μέτρησης, η απαιτούμενη επίδραση του επιπέδου { $plane } είναι η γνωστή του επίδραση, στραμμένη κατά { $turn } και πολλαπλασιασμένη επί { $scale }. Στρέψτε και πολλαπλασιάστε το βάρος με τον ίδιο τρόπο.
explanation-plane-part-heading = Απαιτούμενη επίδραση του επιπέδου { $plane }

## The explanation: what is fitted, and the result

explanation-plane-refused = Επίπεδο { $plane }: { $reason }
explanation-plane-nothing-to-fit = Επίπεδο { $plane }: Καμία τοποθέτηση.
explanation-plane-instructions = Επίπεδο { $plane }: { $instructions }.
explanation-earlier-weights-added = Τα προηγούμενα βάρη βγαίνουν, οπότε προστίθενται διανυσματικά στη μικροδιόρθωση.
explanation-kept-weights-subtracted = Τα βάρη που μένουν στη θέση τους αφαιρούνται διανυσματικά από τη διόρθωση.
explanation-earlier-weights-stay = Τα προηγούμενα βάρη μένουν στη θέση τους.
explanation-earlier-weights-come-off = Τα βάρη των προηγούμενων μετρήσεων βγαίνουν.
explanation-to-fit-heading = Τι τοποθετείται
explanation-to-fit-arrow = Τοποθέτηση
explanation-trim-in-plane = Μικροδιόρθωση, επίπεδο { $plane }
explanation-correction-in-plane = Διόρθωση, επίπεδο { $plane }
explanation-weights-entered = Τα βάρη αυτά δηλώθηκαν για τη μέτρηση «{ $run }».
explanation-earlier-weights-stayed = Τα προηγούμενα βάρη έμειναν στη θέση τους.
explanation-fitted-heading = Τι τοποθετήθηκε
explanation-entered-arrow = Δηλωμένο
explanation-check-run = Μόνο μια μέτρηση ελέγχου δείχνει την πραγματική επίδραση των βαρών.
explanation-residual = Οι συντελεστές επιρροής μετατρέπουν τις ενδείξεις της μέτρησης ελέγχου στην παραμένουσα αζυγοσταθμία.
explanation-residuals-combine = Η ανοχή ισχύει για αθροίσματα αυτών των διανυσμάτων. Αν όλα είναι μέσα στους κύκλους τους, την τηρούν σε κάθε γωνία. Μεγαλύτερα μπορούν να την τηρούν αν αλληλοαναιρούνται εν μέρει.
explanation-residual-arrow = Παραμένουσα αζυγοσταθμία
explanation-tolerance-circle = Επιτρεπόμενη
explanation-residual-in-plane = Παραμένουσα, επίπεδο { $plane }
explanation-worst-place = Το χειρότερο αποτέλεσμα είναι στη θέση «{ $place }»: { $residual }.
explanation-residual-heading = Η παραμένουσα αζυγοσταθμία
explanation-next-trim = Η μικροδιόρθωση υπολογίζεται με τον ίδιο τρόπο, από τις ενδείξεις της μέτρησης ελέγχου, με τα βάρη στη θέση τους. Χρησιμοποιεί συντελεστές από όλες τις έγκυρες μετρήσεις, άρα μπορεί να μην είναι ακριβώς αντίθετη της παραμένουσας.
explanation-next-trim-heading = Η μικροδιόρθωση

## The built-in exercises

exercise-first-fan-title = Πρώτος ανεμιστήρας
exercise-first-fan-brief = Ένα επίπεδο, με μηχανή σε καλή κατάσταση. Φέρτε τον ανεμιστήρα εντός ανοχής με τρεις μετρήσεις.
exercise-motor-rotor-title = Ρότορας μοτέρ
exercise-motor-rotor-brief = Δύο επίπεδα, με μία δοκιμαστική μέτρηση για το καθένα. Αρκούν τέσσερις μετρήσεις, αν δεν ξεχαστεί τίποτα πάνω στον ρότορα.
exercise-new-fitter-title = Ο νέος τεχνίτης
exercise-new-fitter-brief = Εσείς λαμβάνετε τις ενδείξεις και ένας νέος συνάδελφος τοποθετεί τα βάρη. Προσέχετε και το σήμα του στροφομέτρου.
exercise-after-the-overhaul-title = Μετά την επισκευή
exercise-after-the-overhaul-brief = Το μοτέρ επέστρεψε από γενική επισκευή. Οι περσινοί συντελεστές είναι αποθηκευμένοι, άρα μία μέτρηση θα πρέπει να δώσει τη διόρθωση.
exercise-busy-workshop-title = Συνεργείο με φόρτο
exercise-busy-workshop-brief = Μια αντλία μόλις κομπλαρίστηκε, άλλες μηχανές λειτουργούν και κάποιος άλλος έχει χρησιμοποιήσει το όργανο. Δεν έχετε αυτόματη διάγνωση.
exercise-call-out-title = Η κλήση για σέρβις
exercise-call-out-brief = Δύο άλλοι δεν κατάφεραν να ζυγοσταθμίσουν αυτό το μοτέρ. Δεν έχετε ούτε υποδείξεις ούτε διάγνωση. Εμπιστευτείτε μια ένδειξη μόνο αν είναι επαναλήψιμη.

## Lesson: Unbalance is a vector

lesson-unbalance-title = Η αζυγοσταθμία είναι διάνυσμα
lesson-unbalance-summary = Μάζα, ακτίνα, εκκεντρότητα, και δύναμη ως προς την ταχύτητα
lesson-unbalance-control-mass = Μάζα
lesson-unbalance-control-place = Θέση
lesson-unbalance-control-rotor = Ρότορας
lesson-unbalance-control-speed = Ταχύτητα
lesson-unbalance-figure-unbalance = Αζυγοσταθμία
lesson-unbalance-figure-eccentricity = Εκκεντρότητα
lesson-unbalance-figure-force = Δύναμη
lesson-unbalance-figure-share = Δύναμη / βάρος ρότορα
lesson-unbalance-diagram-face = Θέση της μάζας
lesson-unbalance-diagram-as-vector = Διάνυσμα αζυγοσταθμίας
lesson-unbalance-diagram-curve = Δύναμη ως προς ταχύτητα
lesson-unbalance-diagram-place = Μάζα
lesson-unbalance-diagram-unbalance-arrow = Αζυγοσταθμία
lesson-unbalance-diagram-own-weight = Βάρος του ρότορα
lesson-unbalance-diagram-now = Τώρα
lesson-unbalance-step-1 = Η αζυγοσταθμία είναι μάζα επί ακτίνα, με κατεύθυνση προς τη μάζα. Σύρετε τη μάζα σε άλλη γωνία ή ακτίνα. Η αζυγοσταθμία είναι τώρα { $unbalance }.
lesson-unbalance-step-2 = Σημασία έχει μόνο το γινόμενο. Διπλάσια μάζα στη μισή ακτίνα δίνει την ίδια αζυγοσταθμία. Άρα ένα βάρος σε μικρότερη ακτίνα πρέπει να είναι βαρύτερο.
lesson-unbalance-step-3 = Διαιρέστε την αζυγοσταθμία με τη μάζα του ρότορα για να βρείτε την εκκεντρότητα, την απόσταση του κέντρου μάζας από τον άξονα: { $eccentricity }. Η ίδια αζυγοσταθμία επηρεάζει λιγότερο έναν βαρύτερο ρότορα.
lesson-unbalance-step-4 = Η ταχύτητα δεν αλλάζει την αζυγοσταθμία. Η δύναμη αυξάνεται με το τετράγωνο της ταχύτητας: διπλάσια ταχύτητα δίνει τετραπλάσια δύναμη.
lesson-unbalance-question = 10 g στα 100 mm προκαλούν δύναμη 11 N στις 1000 rpm. Πόση είναι η δύναμη στις 3000 rpm;
lesson-unbalance-reply-1 = Η αζυγοσταθμία μένει ίδια, αλλά η δύναμή της αλλάζει.
lesson-unbalance-reply-2 = Αυτή η δύναμη θα ήταν ανάλογη της ταχύτητας. Η δύναμη όμως είναι ανάλογη του τετραγώνου της ταχύτητας.
lesson-unbalance-reply-3 = Τριπλάσια ταχύτητα δίνει εννεαπλάσια δύναμη.

## Lesson: Adding vectors

lesson-adding-title = Άθροιση διανυσμάτων
lesson-adding-summary = Διαδοχικά, με συνιστώσες, και επιμερισμός σε δύο πτερύγια
lesson-adding-control-weights = Βάρος
lesson-adding-control-weights-add = Προσθήκη βάρους
lesson-adding-control-target = Απαιτούμενο
lesson-adding-control-blades = Πτερύγια
lesson-adding-figure-sum = Διαν. άθροισμα
lesson-adding-figure-size = Συνολική επίδραση
lesson-adding-figure-plain-sum = Συνολική μάζα
lesson-adding-figure-behind = Στο ένα πτερύγιο
lesson-adding-figure-ahead = Στο επόμενο πτερύγιο
lesson-adding-figure-together = Συνολική μάζα
lesson-adding-diagram-on-the-rotor = Στον ρότορα
lesson-adding-diagram-tip-to-tail = Διαδοχικά
lesson-adding-diagram-components = Συνιστώσες
lesson-adding-diagram-split = Ένα βάρος επιμερισμένο σε δύο πτερύγια
lesson-adding-diagram-sum-arrow = Άθροισμα
lesson-adding-diagram-along = Προς 0°
lesson-adding-diagram-across = Προς 90°
lesson-adding-diagram-target = Απαιτούμενο
lesson-adding-blade = Πτερύγιο { $blade }
lesson-adding-step-1 = Ξεκινήστε κάθε βέλος από την αιχμή του προηγούμενου. Τα βάρη αυτά έχουν συνολική μάζα { $plain_sum }, αλλά το διανυσματικό τους άθροισμα είναι { $sum }. Σύρετε μια αιχμή και βρείτε πού τα δύο αθροίσματα είναι ίσα.
lesson-adding-step-2 = Για να υπολογίσετε το άθροισμα, βρείτε τη συνιστώσα κάθε βάρους προς τις 0° (μάζα × συνημίτονο) και προς τις 90° (μάζα × ημίτονο). Προσθέστε τις συνιστώσες σαν απλούς αριθμούς. Το πυθαγόρειο θεώρημα δίνει τότε το άθροισμα.
lesson-adding-step-3 = Οσαδήποτε βάρη δρουν σαν ένα βάρος, με οποιαδήποτε σειρά. Προσθέστε βάρη και προσπαθήστε το τελευταίο βέλος να καταλήξει στο κέντρο. Τότε ο ρότορας είναι ζυγοσταθμισμένος.
lesson-adding-step-4 = Ένα βάρος μπορεί και να επιμεριστεί. Αν δεν υπάρχει πτερύγιο στην απαιτούμενη γωνία, χρησιμοποιήστε τα πτερύγια στις δύο πλευρές της. Το πλησιέστερο παίρνει περισσότερη μάζα, και το σύνολο είναι μεγαλύτερο από το ενιαίο βάρος.
lesson-adding-question = Δύο βάρη των 5 g απέχουν 120°. Ποιο ενιαίο βάρος έχει την ίδια επίδραση;
lesson-adding-answer-1 = Κανένα: αναιρούνται
lesson-adding-reply-1 = Τα βάρη θα αλληλοαναιρούνταν αν απείχαν 180°.
lesson-adding-reply-2 = Σχεδιασμένα διαδοχικά, τα βέλη είναι δύο πλευρές ισόπλευρου τριγώνου.
lesson-adding-answer-3 = 7,1 g
lesson-adding-reply-3 = Αυτό είναι το άθροισμα για βάρη που απέχουν 90°. Τα βάρη αυτά απέχουν περισσότερο.
lesson-adding-reply-4 = Οι μάζες αθροίζονται πλήρως μόνο αν τα βάρη είναι στην ίδια γωνία.

## Lesson: Along the shaft

lesson-along-the-shaft-title = Κατά μήκος του άξονα
lesson-along-the-shaft-summary = Ο κανόνας του μοχλού. Αζυγοσταθμία στατική, ζεύγους και δυναμική
lesson-along-the-shaft-control-first = Βάρος 1
lesson-along-the-shaft-control-first-place = Θέση 1
lesson-along-the-shaft-control-second = Βάρος 2
lesson-along-the-shaft-control-second-place = Θέση 2
lesson-along-the-shaft-control-motion = Ρότορας
lesson-along-the-shaft-control-motion-still = Ακίνητος
lesson-along-the-shaft-control-motion-turning = Περιστροφή
lesson-along-the-shaft-control-motion-knife-edges = Σε κόψεις
lesson-along-the-shaft-figure-at-a = Στο έδρανο A
lesson-along-the-shaft-figure-at-b = Στο έδρανο B
lesson-along-the-shaft-figure-share-of-a = Στο έδρανο A
lesson-along-the-shaft-figure-static = Άθροισμα των βαρών
lesson-along-the-shaft-figure-kind = Είδος αζυγοσταθμίας
lesson-along-the-shaft-diagram-shaft = Από το πλάι
lesson-along-the-shaft-diagram-end-view = Από το άκρο A
lesson-along-the-shaft-diagram-mass-axis = Άξονας μάζας, σε μεγέθυνση
lesson-along-the-shaft-diagram-none = Καμία
lesson-along-the-shaft-diagram-static = Στατική
lesson-along-the-shaft-diagram-couple = Ζεύγους
lesson-along-the-shaft-diagram-quasi-static = Οιονεί στατική
lesson-along-the-shaft-diagram-dynamic = Δυναμική
lesson-along-the-shaft-step-1 = Μια αζυγοσταθμία μοιράζεται στα έδρανα με τον κανόνα του μοχλού: το πλησιέστερο έδρανο παίρνει περισσότερη. Σύρετε το επίπεδο του βάρους κατά μήκος του άξονα.
lesson-along-the-shaft-step-2 = Αν το βάρος είναι έξω από τα έδρανα, το κοντινό έδρανο παίρνει περισσότερο από όλη την αζυγοσταθμία. Το μακρινό έδρανο έλκεται προς την αντίθετη κατεύθυνση.
lesson-along-the-shaft-step-3 = Η στατική αζυγοσταθμία απομακρύνει τον άξονα μάζας από τον άξονα περιστροφής, αλλά οι δύο άξονες μένουν παράλληλοι. Τα δύο έδρανα δονούνται σε φάση. Πάνω σε κόψεις, ο ρότορας κυλά ώσπου το βαρύ σημείο να βρεθεί κάτω.
lesson-along-the-shaft-step-4 = Ίσα και αντίθετα βάρη σε δύο επίπεδα είναι αζυγοσταθμία ζεύγους. Το κέντρο μάζας βρίσκεται στον άξονα περιστροφής, οπότε πάνω σε κόψεις ο ρότορας ηρεμεί σε κάθε θέση. Ο ρότορας φαίνεται ζυγοσταθμισμένος.
lesson-along-the-shaft-step-5 = Περιστρέψτε τώρα τον ίδιο ρότορα. Ο άξονας μάζας του έχει κλίση και τα έδρανα δονούνται σε αντίθετη φάση. Η αζυγοσταθμία ζεύγους μετριέται μόνο κατά την περιστροφή και διορθώνεται μόνο σε δύο επίπεδα.
lesson-along-the-shaft-step-6 = Αν η στατική αζυγοσταθμία και η αζυγοσταθμία ζεύγους είναι στην ίδια ευθεία, η αζυγοσταθμία είναι οιονεί στατική. Ο άξονας μάζας τέμνει τον άξονα περιστροφής μακριά από το κέντρο μάζας. Ένα βάρος στο σωστό επίπεδο διορθώνει αυτή την αζυγοσταθμία.
lesson-along-the-shaft-step-7 = Ένας πραγματικός ρότορας έχει στατική αζυγοσταθμία και αζυγοσταθμία ζεύγους σε άσχετες μεταξύ τους γωνίες. Αυτή είναι η δυναμική αζυγοσταθμία. Ο άξονας μάζας δεν τέμνει τον άξονα περιστροφής, και κάθε έδρανο παίρνει το διανυσματικό άθροισμα των μεριδίων του.
lesson-along-the-shaft-question = 8 g βρίσκονται έξω από το έδρανο A, κατά το ένα τέταρτο της απόστασης των εδράνων. Πόση από την αζυγοσταθμία δρα στο έδρανο A;
lesson-along-the-shaft-reply-1 = Τόση δρα στο έδρανο B, προς την αντίθετη κατεύθυνση.
lesson-along-the-shaft-reply-2 = Αυτό θα ήταν σωστό για βάρος κατά το ένα τέταρτο της απόστασης προς τα μέσα από το έδρανο A.
lesson-along-the-shaft-reply-3 = Αυτό θα ήταν σωστό για βάρος ακριβώς στο έδρανο A.
lesson-along-the-shaft-reply-4 = Το έδρανο A είναι το υπομόχλιο ενός μοχλού. Φέρει τα 8 g, συν τα 2 g με τα οποία το έδρανο B συγκρατεί το μακρινό άκρο.

## Lesson: The trial weight

lesson-trial-weight-title = Το δοκιμαστικό βάρος
lesson-trial-weight-summary = Από δύο ενδείξεις στη διόρθωση
lesson-trial-weight-control-initial = Αρχική
lesson-trial-weight-control-with-trial = Με δοκιμαστικό
lesson-trial-weight-control-trial = Δοκιμαστ. βάρος
lesson-trial-weight-control-strength = Δοκιμαστ. μάζα
lesson-trial-weight-control-error = Σφάλμα ένδειξης
lesson-trial-weight-figure-reading = Αρχική ένδειξη
lesson-trial-weight-figure-effect = Επίδραση δοκιμής
lesson-trial-weight-figure-turn = Στροφή κατά
lesson-trial-weight-figure-scale = Πολλαπλ. επί
lesson-trial-weight-figure-correction = Διόρθωση
lesson-trial-weight-figure-change = Μεταβολή της ένδειξης
lesson-trial-weight-figure-doubt = Αβεβαιότητα διόρθωσης ±
lesson-trial-weight-diagram-readings = Δόνηση
lesson-trial-weight-diagram-weights = Βάρη στον ρότορα
lesson-trial-weight-diagram-initial = Αρχική
lesson-trial-weight-diagram-with-trial = Με δοκιμαστικό
lesson-trial-weight-diagram-trial = Δοκιμαστ. βάρος
lesson-trial-weight-diagram-effect-arrow = Επίδραση
lesson-trial-weight-diagram-wanted = Απαιτούμενη
lesson-trial-weight-diagram-turn-arc = Στροφή
lesson-trial-weight-diagram-correction-arrow = Διόρθωση
lesson-trial-weight-step-1 = Η αρχική μέτρηση δείχνει { $reading }. Η φάση αυτή δεν είναι η γωνία του βαρέος σημείου: τα έδρανα, ο αισθητήρας και το στροφόμετρο προσθέτουν από μία άγνωστη γωνία.
lesson-trial-weight-step-2 = Τοποθετήστε λοιπόν ένα γνωστό δοκιμαστικό βάρος σε οποιαδήποτε γωνία και μετρήστε ξανά. Η νέα ένδειξη δείχνει μαζί την επίδραση της αζυγοσταθμίας του ρότορα και του δοκιμαστικού βάρους.
lesson-trial-weight-step-3 = Το βέλος από την πρώτη αιχμή στη δεύτερη είναι η επίδραση μόνο του δοκιμαστικού βάρους: { $effect }.
lesson-trial-weight-step-4 = Η απαιτούμενη επίδραση είναι ακριβώς αντίθετη από την αρχική ένδειξη. Σχεδιάστε την επίδραση δοκιμής από το κέντρο. Πρέπει να στραφεί κατά { $turn } και το μήκος της να πολλαπλασιαστεί επί { $scale }.
lesson-trial-weight-step-5 = Στρέψτε και πολλαπλασιάστε το βάρος με τον ίδιο τρόπο. Βγάλτε το δοκιμαστικό βάρος και τοποθετήστε { $correction }. Η άγνωστη γωνία δεν επηρεάζει το αποτέλεσμα.
lesson-trial-weight-step-6 = Ένα υπερβολικά ελαφρύ δοκιμαστικό βάρος αλλάζει ελάχιστα την ένδειξη. Το σφάλμα ένδειξης κρύβει τότε την επίδρασή του, και η διόρθωση θα μπορούσε να είναι οπουδήποτε μέσα στον κύκλο. Προσπαθήστε να αλλάξετε την ένδειξη κατά 30 %.
lesson-trial-weight-question = Ο ρότορας δείχνει 4 mm/s στις 90°. Με 2 g στις 0°, δείχνει 4 mm/s στις 150°. Σε ποια γωνία πρέπει να τοποθετηθεί το βάρος διόρθωσης;
lesson-trial-weight-reply-1 = Η επίδραση δείχνει προς τις 210° και πρέπει να δείχνει προς τις 270°. Προσθέστε λοιπόν 60° στη γωνία του βάρους.
lesson-trial-weight-reply-2 = Αυτό είναι το βαρύ σημείο. Ένα βάρος εκεί διπλασιάζει τη δόνηση.
lesson-trial-weight-reply-3 = Η γωνία αυτή είναι απέναντι από την ένδειξη, αλλά η φάση δεν είναι θέση πάνω στον ρότορα.
lesson-trial-weight-reply-4 = Το βάρος στράφηκε όσο έπρεπε, αλλά με λάθος φορά.

## Lesson: Angle error

lesson-angle-error-title = Σφάλμα γωνίας
lesson-angle-error-summary = Η επίδραση λίγων μοιρών, και πώς ερμηνεύεται η μέτρηση ελέγχου
lesson-angle-error-control-angle = Σφάλμα γωνίας
lesson-angle-error-control-amount = Μέτρο
lesson-angle-error-control-heavy-spot = Βαρύ σημείο
lesson-angle-error-control-counting = Φορά γωνιών
lesson-angle-error-control-counting-rightly = Σωστή
lesson-angle-error-control-counting-the-wrong-way = Αντίστροφη
lesson-angle-error-figure-residual = Παραμένουσα
lesson-angle-error-figure-left-over = Μέτρο παραμένουσας
lesson-angle-error-figure-reduction = Μείωση
lesson-angle-error-figure-shift = Μεταβολή φάσης
lesson-angle-error-figure-really-off = Σφάλμα γωνίας
lesson-angle-error-figure-verdict = Το μέτρο είναι
lesson-angle-error-diagram-vectors = Αζυγοσταθμία και διόρθωση
lesson-angle-error-diagram-close-up = Παραμένουσα αζυγοσταθμία, σε μεγέθυνση
lesson-angle-error-diagram-before = Φάση πριν
lesson-angle-error-diagram-shift-arc = Μεταβολή
lesson-angle-error-diagram-curve = Παραμένουσα ως προς σφάλμα γωνίας
lesson-angle-error-diagram-table = Πίνακας
lesson-angle-error-diagram-unit = % της αζυγοσταθμίας
lesson-angle-error-diagram-unbalance-arrow = Αζυγοσταθμία
lesson-angle-error-diagram-correction-arrow = Διόρθωση
lesson-angle-error-diagram-residual-arrow = Παραμένουσα
lesson-angle-error-diagram-meant = Επιθυμητή
lesson-angle-error-diagram-no-gain = Καμία μείωση
lesson-angle-error-diagram-angle-axis = Σφάλμα γωνίας, μοίρες
lesson-angle-error-diagram-off = Σφάλμα
lesson-angle-error-diagram-left = Παραμένουσα
lesson-angle-error-diagram-too-little = Πολύ μικρό
lesson-angle-error-diagram-too-much = Πολύ μεγάλο
lesson-angle-error-diagram-about-right = Περίπου σωστό
lesson-angle-error-diagram-mend-the-angle = Όχι η αιτία
lesson-angle-error-step-1 = Μια διόρθωση σε λάθος γωνία αφήνει παραμένουσα αζυγοσταθμία σχεδόν στις 90° από την αρχική. Εδώ το σφάλμα γωνίας είναι { $really_off } και παραμένει το { $left_over }. Σύρετε την αιχμή της διόρθωσης.
lesson-angle-error-step-2 = Μία διόρθωση πρέπει να δίνει μείωση 10:1. Μείωση κάτω από 5:1 δείχνει πρόβλημα. Με ακριβές μέτρο, το 10:1 επιτρέπει σφάλμα γωνίας 5,7°: λιγότερο από ένα λεπτό στο καντράν ενός ρολογιού.
lesson-angle-error-step-3 = Κάθε μοίρα σφάλματος αφήνει το 1,7 % της αζυγοσταθμίας. Στις 60°, το βάρος δεν δίνει καμία μείωση. Πάνω από τις 60°, αυξάνει την αζυγοσταθμία.
lesson-angle-error-step-4 = Δείτε τη μεταβολή φάσης από την αρχική μέτρηση στη μέτρηση ελέγχου. Κάτω από 90°, το βάρος ήταν ελαφρύτερο από το σωστό. Πάνω από 90°, ήταν βαρύτερο. Κοντά στις 90°, το μέτρο ήταν σωστό και η γωνία λάθος.
lesson-angle-error-step-5 = Αν μετρήσετε με λάθος φορά από το σημάδι μηδενός, το βάρος τοποθετείται στην κατοπτρική γωνία. Μόνο στις 0° και στις 180° αυτό δεν προκαλεί σφάλμα. Μετακινήστε το βαρύ σημείο.
lesson-angle-error-question = Η μάζα είναι ακριβώς σωστή, αλλά συγκολλήθηκε μία οπή πιο πέρα. Οι οπές απέχουν 30°. Πόση από την αζυγοσταθμία παραμένει;
lesson-angle-error-reply-1 = Οι 30° είναι το 8 % του κύκλου, αλλά η παραμένουσα αζυγοσταθμία είναι η απόσταση ανάμεσα στις αιχμές των δύο βελών.
lesson-angle-error-reply-2 = Αυτή είναι μόνο η συνιστώσα στην ευθεία της αζυγοσταθμίας. Η συνιστώσα στις 90° από την αζυγοσταθμία είναι πολύ μεγαλύτερη.
lesson-angle-error-reply-3 = Κάθε μοίρα αφήνει περισσότερο από ένα τοις εκατό.
lesson-angle-error-reply-4 = Η παραμένουσα είναι το διπλάσιο του ημιτόνου της μισής γωνίας. Παραμένει η μισή αζυγοσταθμία.

## Lesson: Heavy spot and high spot

lesson-high-spot-title = Βαρύ σημείο και υψηλό σημείο
lesson-high-spot-summary = Η φάση κατά τη διέλευση από συντονισμό
lesson-high-spot-control-speed = Ταχύτητα
lesson-high-spot-control-damping = Απόσβεση
lesson-high-spot-control-heavy-spot = Βαρύ σημείο
lesson-high-spot-figure-high = Υψηλό σημείο
lesson-high-spot-figure-lag = Υστέρηση
lesson-high-spot-figure-amplification = Πλάτος / εκκεντρότητα
lesson-high-spot-figure-swing = Μεταβολή φάσης για 2 % ταχύτητας
lesson-high-spot-diagram-spots = Στον ρότορα
lesson-high-spot-diagram-amplitude-curve = Πλάτος
lesson-high-spot-diagram-lag-curve = Υστέρηση από το βαρύ σημείο
lesson-high-spot-diagram-heavy-spot = Βαρύ σημείο
lesson-high-spot-diagram-high-spot = Υψηλό σημείο
lesson-high-spot-diagram-lag-arc = Υστέρηση
lesson-high-spot-diagram-critical = Κρίσιμη
lesson-high-spot-diagram-lag-axis = Μοίρες
lesson-high-spot-step-1 = Ο αισθητήρας μετρά το υψηλό σημείο: την πλευρά προς την οποία μετατοπίζεται ο άξονας. Πολύ κάτω από την κρίσιμη ταχύτητα, το υψηλό σημείο είναι λίγο πίσω από το βαρύ σημείο. Η υστέρηση είναι τώρα { $lag }.
lesson-high-spot-step-2 = Στην κρίσιμη ταχύτητα, το υψηλό σημείο υστερεί κατά 90° και μόνο η απόσβεση περιορίζει το πλάτος. Μειώστε την απόσβεση.
lesson-high-spot-step-3 = Πολύ πάνω από την κρίσιμη ταχύτητα, ο ρότορας περιστρέφεται γύρω από το κέντρο μάζας του και η ελαφριά πλευρά κινείται προς τα έξω. Ένα βάρος απέναντι από το υψηλό σημείο θα αύξανε τώρα τη δόνηση.
lesson-high-spot-step-4 = Η δοκιμαστική μέτρηση βρίσκει την υστέρηση, αλλά μόνο για την ταχύτητα στην οποία έγινε. Κοντά στην κρίσιμη ταχύτητα, μικρή αλλαγή ταχύτητας μεταξύ μετρήσεων αλλάζει τη φάση. Ζυγοσταθμίστε εκεί όπου η καμπύλη είναι επίπεδη.
lesson-high-spot-question = Το βαρύ σημείο είναι στις 70° και ο ρότορας λειτουργεί στην κρίσιμη ταχύτητά του. Οι γωνίες μετρώνται αντίθετα στη φορά περιστροφής. Πού είναι το υψηλό σημείο;
lesson-high-spot-reply-1 = Τα δύο σημεία είναι στην ίδια γωνία μόνο πολύ κάτω από την κρίσιμη ταχύτητα.
lesson-high-spot-reply-2 = Το υψηλό σημείο υστερεί κατά 90°, και η υστέρηση είναι γωνία αντίθετα στη φορά περιστροφής.
lesson-high-spot-reply-3 = Τα δύο σημεία είναι απέναντι μόνο πολύ πάνω από την κρίσιμη ταχύτητα.
lesson-high-spot-reply-4 = Η γωνία αυτή προπορεύεται κατά 90°, αλλά η απόκριση δεν μπορεί να προηγείται της αιτίας της.

## Lesson: Two planes

lesson-two-planes-title = Ζυγοστάθμιση δύο επιπέδων
lesson-two-planes-summary = Αλληλεπίδραση, και επίπεδα πολύ κοντά μεταξύ τους
lesson-two-planes-control-apart = Απόσταση επιπέδων
lesson-two-planes-control-first = Βαρύ κοντά στο A
lesson-two-planes-control-second = Βαρύ κοντά στο B
lesson-two-planes-control-error = Σφάλμα ένδειξης
lesson-two-planes-figure-cross-effect = Αλληλεπίδραση
lesson-two-planes-figure-left = Παραμένουσα δόνηση
lesson-two-planes-figure-in-plane-1 = Για το επίπεδο 1
lesson-two-planes-figure-in-plane-2 = Για το επίπεδο 2
lesson-two-planes-figure-mass = Για κάθε επίπεδο
lesson-two-planes-figure-doubt = Αβεβαιότητα ±
lesson-two-planes-diagram-shaft = Τα επίπεδα
lesson-two-planes-diagram-effects = Επίδραση 10 g στο επίπεδο 1
lesson-two-planes-diagram-one-by-one = Κάθε επίπεδο για το δικό του έδρανο
lesson-two-planes-diagram-weights = Αζυγοσταθμία και διορθώσεις
lesson-two-planes-diagram-plane-1 = Επίπεδο 1
lesson-two-planes-diagram-plane-2 = Επίπεδο 2
lesson-two-planes-diagram-first = Κοντά στο A
lesson-two-planes-diagram-second = Κοντά στο B
lesson-two-planes-bearing-before = { $bearing } πριν
lesson-two-planes-bearing-after = { $bearing } μετά
lesson-two-planes-step-1 = Ένα βάρος στο επίπεδο 1 προκαλεί δόνηση και στο έδρανο B: το { $cross_effect } της επίδρασής του στο έδρανο A. Αυτή είναι η αλληλεπίδραση. Μετακινήστε τα επίπεδα και δείτε πώς αυξάνεται.
lesson-two-planes-step-2 = Αν ζυγοσταθμίσετε κάθε επίπεδο μόνο για το δικό του έδρανο, κάθε βάρος διαταράσσει το άλλο έδρανο. Παραμένει το { $left } της δόνησης, και πρέπει να διορθώνετε κάθε άκρο ξανά και ξανά.
lesson-two-planes-step-3 = Μετράτε και τα δύο έδρανα σε κάθε μέτρηση και κάντε μία δοκιμαστική μέτρηση για κάθε επίπεδο. Έτσι προκύπτουν και οι τέσσερις επιδράσεις, και ένας υπολογισμός δίνει και τα δύο βάρη.
lesson-two-planes-step-4 = Επίπεδα κοντά μεταξύ τους έχουν σχεδόν την ίδια επίδραση. Μια αζυγοσταθμία ζεύγους χρειάζεται τότε πολύ μεγάλα, αντίθετα βάρη, και μικρά σφάλματα ένδειξης προκαλούν μεγάλα σφάλματα στα βάρη.
lesson-two-planes-question = Μια καθαρή αζυγοσταθμία ζεύγους χρειάζεται από 5 g σε δύο επίπεδα που απέχουν το 60 % της απόστασης των εδράνων. Πόσο χρειάζεται σε επίπεδα που απέχουν το 15 %;
lesson-two-planes-answer-1 = 1,25 g
lesson-two-planes-reply-1 = Μικρότερος μοχλοβραχίονας χρειάζεται περισσότερη μάζα, όχι λιγότερη.
lesson-two-planes-reply-2 = Αυτό ισχύει για τη στατική αζυγοσταθμία. Η αζυγοσταθμία ζεύγους είναι ανάλογη της μάζας επί την απόσταση των επιπέδων.
lesson-two-planes-reply-3 = Ο μοχλοβραχίονας έχει το ένα τέταρτο του μήκους, όχι το μισό.
lesson-two-planes-reply-4 = Το ένα τέταρτο του μοχλοβραχίονα χρειάζεται τετραπλάσια μάζα.

## Lesson: Tolerance

lesson-tolerance-title = Ανοχή
lesson-tolerance-summary = Βαθμοί ποιότητας ζυγοστάθμισης, και γιατί ο στόχος δεν είναι το μηδέν
lesson-tolerance-control-grade = Βαθμός
lesson-tolerance-control-grade-g-0-4-spindles = G 0,4 άτρακτοι
lesson-tolerance-control-grade-g-1-grinders = G 1 λειαντικά
lesson-tolerance-control-grade-g-2-5-turbines = G 2,5 στρόβιλοι
lesson-tolerance-control-grade-g-6-3-fans = G 6,3 ανεμιστήρες
lesson-tolerance-control-grade-g-16-farm-machines = G 16 γεωργικές μηχανές
lesson-tolerance-control-grade-g-40-car-wheels = G 40 τροχοί οχημάτων
lesson-tolerance-control-speed = Ταχύτ. λειτουργίας
lesson-tolerance-control-rotor = Ρότορας
lesson-tolerance-control-radius = Ακτίνα
lesson-tolerance-control-residual = Παραμένουσα
lesson-tolerance-control-play = Χάρη συναρμογής
lesson-tolerance-figure-permissible = Επιτρεπόμενη
lesson-tolerance-figure-eccentricity = Εκκεντρότητα
lesson-tolerance-figure-at-radius = Μάζα στην ακτίνα
lesson-tolerance-figure-force = Δύναμη / βάρος ρότορα
lesson-tolerance-figure-seating = Από νέο μοντάρισμα, έως
lesson-tolerance-figure-verdict = Ο ρότορας
lesson-tolerance-diagram-grades = Οι βαθμοί του ISO 21940-11
lesson-tolerance-diagram-target = Ο στόχος
lesson-tolerance-diagram-speed-axis = Ταχύτ. λειτουργίας, rpm
lesson-tolerance-diagram-this-rotor = Αυτός ο ρότορας
lesson-tolerance-diagram-limit = Επιτρεπόμενη
lesson-tolerance-diagram-residual = Παραμένουσα
lesson-tolerance-diagram-remounted = Νέο μοντάρισμα
lesson-tolerance-diagram-passes = Περνά
lesson-tolerance-diagram-fails = Δεν περνά
lesson-tolerance-step-1 = Ο βαθμός είναι η επιτρεπόμενη ταχύτητα του κέντρου μάζας γύρω από τον άξονα, σε mm/s, στη μέγιστη ταχύτητα λειτουργίας. Ένας ταχύτερος ρότορας πρέπει να έχει μικρότερη εκκεντρότητα: εδώ { $eccentricity }.
lesson-tolerance-step-2 = Η εκκεντρότητα επί τη μάζα του ρότορα είναι η επιτρεπόμενη παραμένουσα αζυγοσταθμία: { $permissible }, ή { $at_radius } στην ακτίνα διόρθωσης. Με δύο επίπεδα, μοιράζεται σε αυτά.
lesson-tolerance-step-3 = Κάθε παραμένουσα αζυγοσταθμία μέσα στον κύκλο είναι αποδεκτή, σε οποιαδήποτε γωνία. Σύρετε την παραμένουσα. Μέσα στον κύκλο επηρεάζει λίγο τα έδρανα, και μία ακόμη μέτρηση απλώς κοστίζει χρόνο.
lesson-tolerance-step-4 = Η μηδενική αζυγοσταθμία δεν θα κρατούσε. Με λίγη χάρη στη συναρμογή, ο ρότορας παίρνει άλλη θέση σε κάθε μοντάρισμα. Αυτό και μόνο μπορεί να προσθέσει έως { $seating }. Αφήστε γι’ αυτό περιθώριο μέσα στον κύκλο.
lesson-tolerance-question = Η επιτρεπόμενη παραμένουσα αζυγοσταθμία ενός ρότορα είναι 398 g·mm στις 1500 rpm. Πόση επιτρέπεται στις 3000 rpm, με τον ίδιο βαθμό;
lesson-tolerance-reply-1 = Η δύναμη εξαρτάται από το τετράγωνο της ταχύτητας, αλλά ο βαθμός από την ίδια την ταχύτητα.
lesson-tolerance-reply-2 = Διπλάσια ταχύτητα επιτρέπει τη μισή εκκεντρότητα.
lesson-tolerance-reply-3 = Η ανοχή εξαρτάται από την ταχύτητα λειτουργίας.
lesson-tolerance-reply-4 = Ένας ταχύτερος ρότορας πρέπει να ζυγοσταθμίζεται καλύτερα, όχι χειρότερα.

## Lesson: Active balancing

lesson-active-title = Ενεργή ζυγοστάθμιση
lesson-active-summary = Δύο κινούμενες μάζες σε ανεμιστήρα που μαζεύει ρύπους
lesson-active-control-fouling = Ρυθμός επικάθισης
lesson-active-unit-g-day = g/ημέρα
lesson-active-control-deposit = Επικάθιση
lesson-active-control-mass = Κάθε μάζα
lesson-active-control-band = Νεκρή ζώνη
lesson-active-control-lump = Σπασμένο κομμάτι
lesson-active-figure-spread = Γωνία μεταξύ των μαζών
lesson-active-figure-left = Δεν αναιρείται
lesson-active-figure-bare = Ημέρα 60, χωρίς κεφαλή
lesson-active-figure-held = Ημέρα 60, με κεφαλή
lesson-active-figure-moves = Κινήσεις σε 60 ημέρες
lesson-active-figure-recovery = Κινήσεις έως τη ζώνη
lesson-active-figure-capacity = Χρήση ικανότητας
lesson-active-diagram-pair = Κεφαλή και επικάθιση
lesson-active-diagram-history = 1x του ανεμιστήρα
lesson-active-diagram-last-day = Την ημέρα 60
lesson-active-diagram-deposit = Επικάθιση
lesson-active-diagram-first-mass = Μάζα 1
lesson-active-diagram-second-mass = Μάζα 2
lesson-active-diagram-sum = Άθροισμα
lesson-active-diagram-day-axis = Ημέρες
lesson-active-diagram-no-head = Χωρίς κεφαλή
lesson-active-diagram-with-head = Με κεφαλή
lesson-active-diagram-never = Δεν φτάνει
lesson-active-diagram-used-up = Εξαντλήθηκε
lesson-active-step-1 = Η σκόνη κολλά ανομοιόμορφα στα πτερύγια ενός ανεμιστήρα. Αυτός ο ανεμιστήρας ζυγοσταθμίστηκε την ημέρα 0 και δονείται με { $bare } την ημέρα 60. Ένα σταθερό βάρος διόρθωσης είναι σωστό μόνο για μία ημέρα.
lesson-active-step-2 = Μια κεφαλή ζυγοστάθμισης μετακινεί δύο ίσες μάζες ενώ λειτουργεί ο ανεμιστήρας. Αντικριστά, οι μάζες αλληλοαναιρούνται. Στην ίδια γωνία, δίνουν την ικανότητα της κεφαλής, που φαίνεται με τον έντονο κύκλο. Σύρετε την επικάθιση.
lesson-active-step-3 = Ο ελεγκτής δεν κάνει τίποτα όσο η 1x είναι εντός μιας νεκρής ζώνης. Κάθε κουκκίδα είναι μία κίνηση. Οι πρώτες κινήσεις είναι μικρές δοκιμές, που αντικαθιστούν το δοκιμαστικό βάρος. Μια στενή νεκρή ζώνη χρειάζεται περισσότερες κινήσεις.
lesson-active-step-4 = Την ημέρα 30 αποσπάται ένα κομμάτι της επικάθισης. Ο ελεγκτής κάνει πρώτα τη μισή διόρθωση και ελέγχει την επίδραση. Έπειτα κάνει την υπόλοιπη.
lesson-active-step-5 = Όταν οι δύο μάζες είναι στην ίδια γωνία, η κεφαλή δεν μπορεί να διορθώσει περισσότερο και η 1x ανεβαίνει ξανά. Ο ανεμιστήρας πρέπει να καθαριστεί. Η κεφαλή κρύβει την επίδραση των ρύπων, γι’ αυτό παρακολουθείτε τη χρήση ικανότητας.
lesson-active-question = Καθεμία από τις δύο μάζες είναι 20 g. Πρέπει να εξουδετερώσουν επικάθιση 20 g στην ίδια ακτίνα. Ποια είναι η γωνία μεταξύ των μαζών;
lesson-active-reply-1 = Στην ίδια γωνία, οι μάζες δίνουν 40 g, δηλαδή το διπλάσιο από το απαιτούμενο.
lesson-active-reply-2 = Κάθε μάζα απέχει 60° από την ελαφριά πλευρά, άρα η γωνία μεταξύ των μαζών είναι διπλάσια.
lesson-active-reply-3 = Κάθε μάζα δίνει 20 g × cos 60° = 10 g προς την ελαφριά πλευρά.
lesson-active-reply-4 = Οι αντικριστές μάζες αλληλοαναιρούνται και δεν διορθώνουν την επικάθιση.
