;;; Times Maxima's sqrtdenest. The loop is in Lisp, to keep Maxima's own loops out of the figure.
(in-package :maxima)

;; The clock may tick only 100 times a second, so timing starts and ends on a tick.
(defun next-clock-tick ()
  (let ((now (get-internal-real-time)))
    (loop while (= now (get-internal-real-time)))
    (get-internal-real-time)))

(defun $time_case (expression duration)
  (let* ((call `(($sqrtdenest) ((mquote) ,expression)))
         (answer (meval call))
         (start (next-clock-tick))
         (end (+ start (ceiling (* duration internal-time-units-per-second))))
         (calls 0))
    (do () ((>= (get-internal-real-time) end))
      (meval call)
      (incf calls))
    (format t "~%timed ~,9F ~A~%"
            (/ (- (get-internal-real-time) start) 1.0d0 internal-time-units-per-second calls)
            (coerce (mstring answer) 'string))))
