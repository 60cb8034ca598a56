; The filter lock for every N: encodings/Filter.tla with the invariant of invariants/FilterInv.tla,
; whose 3F is F3 here. Every answer is unsat.
;
; SMT-LIB has no cardinalities, so this file is given what a verifier has to find: the guards on
; the size of S[p] say whether it holds every process, and 5F comes with its lemmas and its
; induction. Of the implied predicates it leaves out 2F, 8F, 9F, 21F, 22F and 23F.

(set-option :timeout 10000)
(set-option :smt.arith.solver 2) ; The older simplex, which is faster here.

(declare-const N Int)
(assert (>= N 1))
(define-fun Proc ((p Int)) Bool (and (<= 0 p) (< p N)))
(declare-datatypes ((Label 0))
  (((idle) (at1) (at2) (at3) (at4) (at5) (at6) (at7) (at8) (at9) (at10) (at11) (at12))))

; A step is taken by the process self, and writes at most one entry of most variables. So x0
; is the variable x before the step, and x1 its new entry. A state t is a bit set of the variables
; that the step has written.
(define-sort State () (_ BitVec 8))
(define-fun before () State #x00)
(define-fun Wrote ((t State) (x State)) Bool (= (bvand t x) x))
(define-fun $pc () State #x01)
(define-fun $level () State #x02)
(define-fun $i () State #x04)
(define-fun $qq () State #x08)
(define-fun $S () State #x10)
(define-fun $C () State #x20)
(define-fun $victim () State #x40)
(define-fun $W () State #x80)
(declare-const self Int)

(declare-fun pc0 (Int) Label)
(declare-const pc1 Label)
(define-fun pc ((t State) (p Int)) Label (ite (and (Wrote t $pc) (= p self)) pc1 (pc0 p)))

(declare-fun level0 (Int) Int)
(declare-const level1 Int)
(define-fun level ((t State) (p Int)) Int (ite (and (Wrote t $level) (= p self)) level1 (level0 p)))

(declare-fun i0 (Int) Int)
(declare-const i1 Int)
(define-fun i ((t State) (p Int)) Int (ite (and (Wrote t $i) (= p self)) i1 (i0 p)))

(declare-fun qq0 (Int) Int)
(declare-const qq1 Int)
(define-fun qq ((t State) (p Int)) Int (ite (and (Wrote t $qq) (= p self)) qq1 (qq0 p)))

(declare-fun S0 (Int Int) Bool)
(declare-fun S1 (Int) Bool)
(define-fun S ((t State) (p Int) (q Int)) Bool
  (ite (and (Wrote t $S) (= p self)) (S1 q) (S0 p q)))

(declare-fun C0 (Int Int) Bool)
(declare-fun C1 (Int) Bool)
(define-fun C ((t State) (p Int) (q Int)) Bool
  (ite (and (Wrote t $C) (= p self)) (C1 q) (C0 p q)))

; A step writes the victim of self's level.
(declare-fun victim0 (Int) Int)
(declare-const victim1 Int)
(define-fun victim ((t State) (j Int)) Int
  (ite (and (Wrote t $victim) (= j (i0 self))) victim1 (victim0 j)))

; A step adds self to the winners of its level, or takes it out of all levels up to that one.
(declare-fun W0 (Int Int) Bool)
(declare-const wins Bool)
(declare-const leaves Bool)
(define-fun W ((t State) (j Int) (p Int)) Bool
  (or (and (Wrote t $W) wins (= p self) (= j (i0 self)))
      (and (W0 j p) (not (and (Wrote t $W) leaves (= p self) (< 0 j) (<= j (i0 self)))))))

(define-fun Init () Bool
  (and (forall ((p Int)) (=> (Proc p)
         (and (= (pc0 p) idle) (= (level0 p) 0) (= (i0 p) 1) (Proc (qq0 p)))))
       (forall ((p Int) (q Int)) (=> (Proc p) (and (not (S0 p q)) (= (C0 p q) (Proc q)))))
       (forall ((j Int)) (=> (>= j 0) (Proc (victim0 j))))
       (forall ((j Int) (p Int)) (=> (>= j 0) (= (W0 j p) (and (= j 0) (Proc p)))))))

; The steps.
(define-fun Moves ((from Label) (to Label)) Bool (and (= (pc0 self) from) (= pc1 to)))
(define-fun RecordWin () Bool (and wins (not leaves)))

; The patterns have Z3 apply these two to every process that a check speaks of.
(define-fun ScannedAll () Bool (forall ((q Int)) (! (=> (Proc q) (S0 self q)) :pattern ((i0 q)))))
(define-fun NoneLeft () Bool (forall ((q Int)) (! (not (C0 self q)) :pattern ((i0 q)))))

; S[self] becomes {self} or {}, and C[self] the rest.
(define-fun ResetScan ((withSelf Bool)) Bool
  (and (forall ((q Int)) (= (S1 q) (and withSelf (= q self))))
       (forall ((q Int)) (= (C1 q) (and (Proc q) (not (and withSelf (= q self))))))))

(define-fun step-lock_invoke () Bool (Moves idle at1))
(define-fun after-lock_invoke () State $pc)

(define-fun step-lock_1 () Bool (and (Moves at1 at2) (= i1 1)))
(define-fun after-lock_1 () State (bvor $pc $i))

(define-fun step-lock_2T () Bool (and (Moves at2 at3) (< (i0 self) N)))
(define-fun after-lock_2T () State $pc)

(define-fun step-lock_2F () Bool (and (Moves at2 at11) (= (i0 self) N)))
(define-fun after-lock_2F () State $pc)

(define-fun step-lock_3 () Bool (and (Moves at3 at4) (= level1 (i0 self))))
(define-fun after-lock_3 () State (bvor $pc $level))

(define-fun step-lock_4 () Bool (and (Moves at4 at5) (= victim1 self) (ResetScan true)))
(define-fun after-lock_4 () State (bvor $pc $S $C $victim))

(define-fun step-lock_5 () Bool (and (Moves at5 at6) (ResetScan true)))
(define-fun after-lock_5 () State (bvor $pc $S $C))

(define-fun step-lock_6T () Bool (and (Moves at6 at7) (C0 self qq1) (not (S0 self qq1))))
(define-fun after-lock_6T () State (bvor $pc $qq))

(define-fun step-lock_6F () Bool (and (Moves at6 at10) NoneLeft RecordWin))
(define-fun after-lock_6F () State (bvor $pc $W))

(define-fun step-lock_7T () Bool
  (and (Moves at7 at8) (< (level0 (qq0 self)) (i0 self))
       (forall ((q Int)) (= (S1 q) (or (S0 self q) (= q (qq0 self)))))
       (forall ((q Int)) (= (C1 q) (and (C0 self q) (not (= q (qq0 self))))))))
(define-fun after-lock_7T () State (bvor $pc $S $C))

(define-fun step-lock_7F () Bool
  (and (Moves at7 at9) (>= (level0 (qq0 self)) (i0 self)) (ResetScan false)))
(define-fun after-lock_7F () State (bvor $pc $S $C))

(define-fun step-lock_8T () Bool (and (Moves at8 at6) (not ScannedAll)))
(define-fun after-lock_8T () State $pc)

(define-fun step-lock_8F () Bool (and (Moves at8 at10) ScannedAll (ResetScan false) RecordWin))
(define-fun after-lock_8F () State (bvor $pc $S $C $W))

(define-fun step-lock_9T () Bool (and (Moves at9 at5) (= (victim0 (i0 self)) self)))
(define-fun after-lock_9T () State $pc)

(define-fun step-lock_9F () Bool
  (and (Moves at9 at10) (not (= (victim0 (i0 self)) self)) RecordWin))
(define-fun after-lock_9F () State (bvor $pc $W))

(define-fun step-lock_10 () Bool (and (Moves at10 at2) (= i1 (+ (i0 self) 1))))
(define-fun after-lock_10 () State (bvor $pc $i))

(define-fun step-unlock_1 () Bool
  (and (Moves at11 at12) (= level1 0) (= i1 1) leaves (not wins)))
(define-fun after-unlock_1 () State (bvor $pc $level $i $W))

(define-fun step-lock_response () Bool (Moves at12 idle))
(define-fun after-lock_response () State $pc)

; The invariant. The sort gives the type of pc, and F14 that of i.
(define-fun LocalTypes ((t State)) Bool
  (forall ((p Int)) (=> (Proc p) (and (>= (level t p) 0) (Proc (qq t p))))))
(define-fun VictimType ((t State)) Bool (forall ((j Int)) (=> (>= j 0) (Proc (victim t j)))))
(define-fun ScanTypes ((t State)) Bool
  (forall ((p Int) (q Int)) (=> (Proc p) (or (S t p q) (C t p q)) (Proc q))))
(define-fun WType ((t State)) Bool (forall ((j Int) (p Int)) (=> (>= j 0) (W t j p) (Proc p))))

(define-fun Scanning ((t State) (p Int)) Bool
  (or (= (pc t p) at5) (= (pc t p) at6) (= (pc t p) at7) (= (pc t p) at8)))
(define-fun winner ((t State) (p Int) (j Int)) Bool
  (or (> (i t p) j) (and (= (i t p) j) (= (pc t p) at10))))
(define-fun comp ((t State) (p Int) (j Int)) Bool
  (or (winner t p j) (and (= (i t p) j) (or (Scanning t p) (= (pc t p) at9)))))

; The two halves of 1F.
(define-fun F1-scanner ((t State)) Bool
  (forall ((p Int) (q Int) (j Int)) (=> (Proc p) (Proc q) (not (= p q)) (> j 0) (comp t q j)
    (comp t p j) (Scanning t p) (S t p q) (not (= (victim t j) p)))))
(define-fun F1-winner ((t State)) Bool
  (forall ((p Int) (q Int) (j Int)) (=> (Proc p) (Proc q) (not (= p q)) (> j 0) (comp t q j)
    (winner t p j) (not (= (victim t j) p)))))
(define-fun F3 ((t State)) Bool
  (forall ((p Int) (j Int)) (=> (Proc p) (>= j 0) (comp t p j) (comp t (victim t j) j))))
(define-fun F10 ((t State)) Bool
  (forall ((p Int) (j Int)) (=> (Proc p) (>= j 0) (= (winner t p j) (W t j p)))))
(define-fun F14 ((t State)) Bool (forall ((p Int)) (=> (Proc p) (> (i t p) 0))))
(define-fun F15 ((t State)) Bool (forall ((p Int)) (=> (Proc p) (= (pc t p) at11) (= (i t p) N))))
(define-fun F16 ((t State)) Bool
  (forall ((p Int)) (=> (Proc p) (or (= (pc t p) idle) (= (pc t p) at1) (= (pc t p) at12))
    (= (i t p) 1))))
(define-fun F17 ((t State)) Bool
  (forall ((p Int)) (=> (Proc p)
    (or (Scanning t p) (or (= (pc t p) at4) (= (pc t p) at9) (= (pc t p) at10)))
    (= (i t p) (level t p)))))
(define-fun F18 ((t State)) Bool
  (forall ((p Int)) (=> (Proc p) (or (= (i t p) (level t p)) (= (- (i t p) 1) (level t p))))))
(define-fun F19 ((t State)) Bool
  (forall ((p Int)) (=> (Proc p) (= (pc t p) at7) (not (S t p (qq t p))))))
(define-fun F20 ((t State)) Bool
  (forall ((p Int) (q Int)) (=> (Proc p) (Proc q) (= (S t p q) (not (C t p q))))))
(define-fun ScanCleared ((t State)) Bool
  (forall ((p Int) (q Int)) (=> (Proc p) (= (pc t p) at9) (not (S t p q)))))

; What it implies.
(define-fun F11 ((t State)) Bool
  (forall ((p Int) (j Int)) (=> (Proc p) (>= j 0) (winner t p (+ j 1)) (winner t p j))))
(define-fun F12 ((t State)) Bool
  (forall ((p Int) (j Int)) (=> (Proc p) (>= j 0) (comp t p (+ j 1)) (winner t p j))))
(define-fun F13 ((t State)) Bool
  (forall ((p Int) (j Int)) (=> (> j 0) (W t j p) (W t (- j 1) p))))
(define-fun TwoWinners ((t State) (j Int)) Bool
  (exists ((p Int) (q Int)) (and (not (= p q)) (W t j p) (W t j q))))
(define-fun F4 ((t State)) Bool
  (forall ((j Int)) (=> (> j 0) (TwoWinners t j) (not (W t j (victim t j))))))
(define-fun F6 ((t State)) Bool
  (forall ((p Int)) (=> (Proc p) (or (= (pc t p) at11) (and (= (pc t p) at2) (= (i t p) N)))
    (W t (- N 1) p))))

; 5F at the level J, given that it holds one level below; (size j) stands for Cardinality(W[j]).
; The lemmas: a subset of Procs has at most N elements, a set of size 2 or more has two different
; ones, and a proper subset of a finite set is smaller.
(declare-const J Int)
(declare-fun size (Int) Int)
(define-fun SizeLemmas ((t State)) Bool
  (and (=> (forall ((p Int)) (=> (W t J p) (Proc p))) (<= (size J) N))
       (=> (>= (size J) 2) (TwoWinners t J))
       (=> (forall ((p Int)) (=> (W t J p) (W t (- J 1) p)))
           (W t (- J 1) (victim t J)) (not (W t J (victim t J)))
           (< (size J) (size (- J 1))))))
(define-fun F5 ((t State)) Bool
  (=> (SizeLemmas t) (<= 0 J) (< J N) (=> (> J 0) (<= (size (- J 1)) (- N (- J 1))))
      (<= (size J) (- N J))))

; Mutual exclusion, given 6F and that the top level has at most one winner, as 5F says.
(define-fun F7 ((t State)) Bool
  (forall ((p Int) (q Int)) (=> (F6 t) (not (TwoWinners t (- N 1)))
    (Proc p) (Proc q) (= (pc t p) at11) (= (pc t q) at11) (= p q))))

; The initial states satisfy each conjunct.
(push) (assert Init)
  (push) (assert (not (LocalTypes before))) (check-sat) (pop)
  (push) (assert (not (VictimType before))) (check-sat) (pop)
  (push) (assert (not (ScanTypes before))) (check-sat) (pop)
  (push) (assert (not (WType before))) (check-sat) (pop)
  (push) (assert (not (F1-scanner before))) (check-sat) (pop)
  (push) (assert (not (F1-winner before))) (check-sat) (pop)
  (push) (assert (not (F3 before))) (check-sat) (pop)
  (push) (assert (not (F10 before))) (check-sat) (pop)
  (push) (assert (not (F14 before))) (check-sat) (pop)
  (push) (assert (not (F15 before))) (check-sat) (pop)
  (push) (assert (not (F16 before))) (check-sat) (pop)
  (push) (assert (not (F17 before))) (check-sat) (pop)
  (push) (assert (not (F18 before))) (check-sat) (pop)
  (push) (assert (not (F19 before))) (check-sat) (pop)
  (push) (assert (not (F20 before))) (check-sat) (pop)
  (push) (assert (not (ScanCleared before))) (check-sat) (pop)
(pop)

; From here on the invariant holds before the step.
(assert (LocalTypes before))
(assert (VictimType before))
(assert (ScanTypes before))
(assert (WType before))
(assert (F1-scanner before))
(assert (F1-winner before))
(assert (F3 before))
(assert (F10 before))
(assert (F14 before))
(assert (F15 before))
(assert (F16 before))
(assert (F17 before))
(assert (F18 before))
(assert (F19 before))
(assert (F20 before))
(assert (ScanCleared before))

; What follows from it.
(push) (assert (not (F11 before))) (check-sat) (pop)
(push) (assert (not (F12 before))) (check-sat) (pop)
(push) (assert (not (F13 before))) (check-sat) (pop)
(push) (assert (not (F4 before))) (check-sat) (pop)
(push) (assert (not (F5 before))) (check-sat) (pop)
(push) (assert (not (F6 before))) (check-sat) (pop)
(push) (assert (not (F7 before))) (check-sat) (pop)

; Each step keeps each conjunct that reads a variable which the step may change.
(assert (Proc self))

(push) (assert step-lock_invoke)
  (push) (assert (not (F1-scanner after-lock_invoke))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-lock_invoke))) (check-sat) (pop)
  (push) (assert (not (F3 after-lock_invoke))) (check-sat) (pop)
  (push) (assert (not (F10 after-lock_invoke))) (check-sat) (pop)
  (push) (assert (not (F15 after-lock_invoke))) (check-sat) (pop)
  (push) (assert (not (F16 after-lock_invoke))) (check-sat) (pop)
  (push) (assert (not (F17 after-lock_invoke))) (check-sat) (pop)
  (push) (assert (not (F19 after-lock_invoke))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-lock_invoke))) (check-sat) (pop)
(pop)

(push) (assert step-lock_1)
  (push) (assert (not (F1-scanner after-lock_1))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-lock_1))) (check-sat) (pop)
  (push) (assert (not (F3 after-lock_1))) (check-sat) (pop)
  (push) (assert (not (F10 after-lock_1))) (check-sat) (pop)
  (push) (assert (not (F14 after-lock_1))) (check-sat) (pop)
  (push) (assert (not (F15 after-lock_1))) (check-sat) (pop)
  (push) (assert (not (F16 after-lock_1))) (check-sat) (pop)
  (push) (assert (not (F17 after-lock_1))) (check-sat) (pop)
  (push) (assert (not (F18 after-lock_1))) (check-sat) (pop)
  (push) (assert (not (F19 after-lock_1))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-lock_1))) (check-sat) (pop)
(pop)

(push) (assert step-lock_2T)
  (push) (assert (not (F1-scanner after-lock_2T))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-lock_2T))) (check-sat) (pop)
  (push) (assert (not (F3 after-lock_2T))) (check-sat) (pop)
  (push) (assert (not (F10 after-lock_2T))) (check-sat) (pop)
  (push) (assert (not (F15 after-lock_2T))) (check-sat) (pop)
  (push) (assert (not (F16 after-lock_2T))) (check-sat) (pop)
  (push) (assert (not (F17 after-lock_2T))) (check-sat) (pop)
  (push) (assert (not (F19 after-lock_2T))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-lock_2T))) (check-sat) (pop)
(pop)

(push) (assert step-lock_2F)
  (push) (assert (not (F1-scanner after-lock_2F))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-lock_2F))) (check-sat) (pop)
  (push) (assert (not (F3 after-lock_2F))) (check-sat) (pop)
  (push) (assert (not (F10 after-lock_2F))) (check-sat) (pop)
  (push) (assert (not (F15 after-lock_2F))) (check-sat) (pop)
  (push) (assert (not (F16 after-lock_2F))) (check-sat) (pop)
  (push) (assert (not (F17 after-lock_2F))) (check-sat) (pop)
  (push) (assert (not (F19 after-lock_2F))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-lock_2F))) (check-sat) (pop)
(pop)

(push) (assert step-lock_3)
  (push) (assert (not (LocalTypes after-lock_3))) (check-sat) (pop)
  (push) (assert (not (F1-scanner after-lock_3))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-lock_3))) (check-sat) (pop)
  (push) (assert (not (F3 after-lock_3))) (check-sat) (pop)
  (push) (assert (not (F10 after-lock_3))) (check-sat) (pop)
  (push) (assert (not (F15 after-lock_3))) (check-sat) (pop)
  (push) (assert (not (F16 after-lock_3))) (check-sat) (pop)
  (push) (assert (not (F17 after-lock_3))) (check-sat) (pop)
  (push) (assert (not (F18 after-lock_3))) (check-sat) (pop)
  (push) (assert (not (F19 after-lock_3))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-lock_3))) (check-sat) (pop)
(pop)

(push) (assert step-lock_4)
  (push) (assert (not (VictimType after-lock_4))) (check-sat) (pop)
  (push) (assert (not (ScanTypes after-lock_4))) (check-sat) (pop)
  (push) (assert (not (F1-scanner after-lock_4))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-lock_4))) (check-sat) (pop)
  (push) (assert (not (F3 after-lock_4))) (check-sat) (pop)
  (push) (assert (not (F10 after-lock_4))) (check-sat) (pop)
  (push) (assert (not (F15 after-lock_4))) (check-sat) (pop)
  (push) (assert (not (F16 after-lock_4))) (check-sat) (pop)
  (push) (assert (not (F17 after-lock_4))) (check-sat) (pop)
  (push) (assert (not (F19 after-lock_4))) (check-sat) (pop)
  (push) (assert (not (F20 after-lock_4))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-lock_4))) (check-sat) (pop)
(pop)

(push) (assert step-lock_5)
  (push) (assert (not (ScanTypes after-lock_5))) (check-sat) (pop)
  (push) (assert (not (F1-scanner after-lock_5))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-lock_5))) (check-sat) (pop)
  (push) (assert (not (F3 after-lock_5))) (check-sat) (pop)
  (push) (assert (not (F10 after-lock_5))) (check-sat) (pop)
  (push) (assert (not (F15 after-lock_5))) (check-sat) (pop)
  (push) (assert (not (F16 after-lock_5))) (check-sat) (pop)
  (push) (assert (not (F17 after-lock_5))) (check-sat) (pop)
  (push) (assert (not (F19 after-lock_5))) (check-sat) (pop)
  (push) (assert (not (F20 after-lock_5))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-lock_5))) (check-sat) (pop)
(pop)

(push) (assert step-lock_6T)
  (push) (assert (not (LocalTypes after-lock_6T))) (check-sat) (pop)
  (push) (assert (not (F1-scanner after-lock_6T))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-lock_6T))) (check-sat) (pop)
  (push) (assert (not (F3 after-lock_6T))) (check-sat) (pop)
  (push) (assert (not (F10 after-lock_6T))) (check-sat) (pop)
  (push) (assert (not (F15 after-lock_6T))) (check-sat) (pop)
  (push) (assert (not (F16 after-lock_6T))) (check-sat) (pop)
  (push) (assert (not (F17 after-lock_6T))) (check-sat) (pop)
  (push) (assert (not (F19 after-lock_6T))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-lock_6T))) (check-sat) (pop)
(pop)

(push) (assert step-lock_6F)
  (push) (assert (not (WType after-lock_6F))) (check-sat) (pop)
  (push) (assert (not (F1-scanner after-lock_6F))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-lock_6F))) (check-sat) (pop)
  (push) (assert (not (F3 after-lock_6F))) (check-sat) (pop)
  (push) (assert (not (F10 after-lock_6F))) (check-sat) (pop)
  (push) (assert (not (F15 after-lock_6F))) (check-sat) (pop)
  (push) (assert (not (F16 after-lock_6F))) (check-sat) (pop)
  (push) (assert (not (F17 after-lock_6F))) (check-sat) (pop)
  (push) (assert (not (F19 after-lock_6F))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-lock_6F))) (check-sat) (pop)
(pop)

(push) (assert step-lock_7T)
  (push) (assert (not (ScanTypes after-lock_7T))) (check-sat) (pop)
  (push) (assert (not (F1-scanner after-lock_7T))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-lock_7T))) (check-sat) (pop)
  (push) (assert (not (F3 after-lock_7T))) (check-sat) (pop)
  (push) (assert (not (F10 after-lock_7T))) (check-sat) (pop)
  (push) (assert (not (F15 after-lock_7T))) (check-sat) (pop)
  (push) (assert (not (F16 after-lock_7T))) (check-sat) (pop)
  (push) (assert (not (F17 after-lock_7T))) (check-sat) (pop)
  (push) (assert (not (F19 after-lock_7T))) (check-sat) (pop)
  (push) (assert (not (F20 after-lock_7T))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-lock_7T))) (check-sat) (pop)
(pop)

(push) (assert step-lock_7F)
  (push) (assert (not (ScanTypes after-lock_7F))) (check-sat) (pop)
  (push) (assert (not (F1-scanner after-lock_7F))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-lock_7F))) (check-sat) (pop)
  (push) (assert (not (F3 after-lock_7F))) (check-sat) (pop)
  (push) (assert (not (F10 after-lock_7F))) (check-sat) (pop)
  (push) (assert (not (F15 after-lock_7F))) (check-sat) (pop)
  (push) (assert (not (F16 after-lock_7F))) (check-sat) (pop)
  (push) (assert (not (F17 after-lock_7F))) (check-sat) (pop)
  (push) (assert (not (F19 after-lock_7F))) (check-sat) (pop)
  (push) (assert (not (F20 after-lock_7F))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-lock_7F))) (check-sat) (pop)
(pop)

(push) (assert step-lock_8T)
  (push) (assert (not (F1-scanner after-lock_8T))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-lock_8T))) (check-sat) (pop)
  (push) (assert (not (F3 after-lock_8T))) (check-sat) (pop)
  (push) (assert (not (F10 after-lock_8T))) (check-sat) (pop)
  (push) (assert (not (F15 after-lock_8T))) (check-sat) (pop)
  (push) (assert (not (F16 after-lock_8T))) (check-sat) (pop)
  (push) (assert (not (F17 after-lock_8T))) (check-sat) (pop)
  (push) (assert (not (F19 after-lock_8T))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-lock_8T))) (check-sat) (pop)
(pop)

(push) (assert step-lock_8F)
  (push) (assert (not (ScanTypes after-lock_8F))) (check-sat) (pop)
  (push) (assert (not (WType after-lock_8F))) (check-sat) (pop)
  (push) (assert (not (F1-scanner after-lock_8F))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-lock_8F))) (check-sat) (pop)
  (push) (assert (not (F3 after-lock_8F))) (check-sat) (pop)
  (push) (assert (not (F10 after-lock_8F))) (check-sat) (pop)
  (push) (assert (not (F15 after-lock_8F))) (check-sat) (pop)
  (push) (assert (not (F16 after-lock_8F))) (check-sat) (pop)
  (push) (assert (not (F17 after-lock_8F))) (check-sat) (pop)
  (push) (assert (not (F19 after-lock_8F))) (check-sat) (pop)
  (push) (assert (not (F20 after-lock_8F))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-lock_8F))) (check-sat) (pop)
(pop)

(push) (assert step-lock_9T)
  (push) (assert (not (F1-scanner after-lock_9T))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-lock_9T))) (check-sat) (pop)
  (push) (assert (not (F3 after-lock_9T))) (check-sat) (pop)
  (push) (assert (not (F10 after-lock_9T))) (check-sat) (pop)
  (push) (assert (not (F15 after-lock_9T))) (check-sat) (pop)
  (push) (assert (not (F16 after-lock_9T))) (check-sat) (pop)
  (push) (assert (not (F17 after-lock_9T))) (check-sat) (pop)
  (push) (assert (not (F19 after-lock_9T))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-lock_9T))) (check-sat) (pop)
(pop)

(push) (assert step-lock_9F)
  (push) (assert (not (WType after-lock_9F))) (check-sat) (pop)
  (push) (assert (not (F1-scanner after-lock_9F))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-lock_9F))) (check-sat) (pop)
  (push) (assert (not (F3 after-lock_9F))) (check-sat) (pop)
  (push) (assert (not (F10 after-lock_9F))) (check-sat) (pop)
  (push) (assert (not (F15 after-lock_9F))) (check-sat) (pop)
  (push) (assert (not (F16 after-lock_9F))) (check-sat) (pop)
  (push) (assert (not (F17 after-lock_9F))) (check-sat) (pop)
  (push) (assert (not (F19 after-lock_9F))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-lock_9F))) (check-sat) (pop)
(pop)

(push) (assert step-lock_10)
  (push) (assert (not (F1-scanner after-lock_10))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-lock_10))) (check-sat) (pop)
  (push) (assert (not (F3 after-lock_10))) (check-sat) (pop)
  (push) (assert (not (F10 after-lock_10))) (check-sat) (pop)
  (push) (assert (not (F14 after-lock_10))) (check-sat) (pop)
  (push) (assert (not (F15 after-lock_10))) (check-sat) (pop)
  (push) (assert (not (F16 after-lock_10))) (check-sat) (pop)
  (push) (assert (not (F17 after-lock_10))) (check-sat) (pop)
  (push) (assert (not (F18 after-lock_10))) (check-sat) (pop)
  (push) (assert (not (F19 after-lock_10))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-lock_10))) (check-sat) (pop)
(pop)

(push) (assert step-unlock_1)
  (push) (assert (not (LocalTypes after-unlock_1))) (check-sat) (pop)
  (push) (assert (not (WType after-unlock_1))) (check-sat) (pop)
  (push) (assert (not (F1-scanner after-unlock_1))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-unlock_1))) (check-sat) (pop)
  (push) (assert (not (F3 after-unlock_1))) (check-sat) (pop)
  (push) (assert (not (F10 after-unlock_1))) (check-sat) (pop)
  (push) (assert (not (F14 after-unlock_1))) (check-sat) (pop)
  (push) (assert (not (F15 after-unlock_1))) (check-sat) (pop)
  (push) (assert (not (F16 after-unlock_1))) (check-sat) (pop)
  (push) (assert (not (F17 after-unlock_1))) (check-sat) (pop)
  (push) (assert (not (F18 after-unlock_1))) (check-sat) (pop)
  (push) (assert (not (F19 after-unlock_1))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-unlock_1))) (check-sat) (pop)
(pop)

(push) (assert step-lock_response)
  (push) (assert (not (F1-scanner after-lock_response))) (check-sat) (pop)
  (push) (assert (not (F1-winner after-lock_response))) (check-sat) (pop)
  (push) (assert (not (F3 after-lock_response))) (check-sat) (pop)
  (push) (assert (not (F10 after-lock_response))) (check-sat) (pop)
  (push) (assert (not (F15 after-lock_response))) (check-sat) (pop)
  (push) (assert (not (F16 after-lock_response))) (check-sat) (pop)
  (push) (assert (not (F17 after-lock_response))) (check-sat) (pop)
  (push) (assert (not (F19 after-lock_response))) (check-sat) (pop)
  (push) (assert (not (ScanCleared after-lock_response))) (check-sat) (pop)
(pop)
