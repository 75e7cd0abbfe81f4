!> How a polynomial is written down; include/polynomial.inc evaluates it.
module eosf_terms
   use eosf_constants, only: wp
   implicit none
   private

   !> value * sqrt(u)**s * y**t * q**p, in one part of a formula.
   !> A table lists its terms by rising part, then p, then s, then t.
   type, public :: term_t
      integer :: part, s, t, p
      real(wp) :: value
   end type term_t

   !> u = (salinity + s_shift)*s, y = temperature*t, q = dbar*p.
   type, public :: scaling_t
      real(wp) :: s_shift = 0, s = 1, t = 1, p = 1
   end type scaling_t

   !> Orders of derivative by salinity, temperature and pressure.
   integer, parameter, public :: undifferentiated(3, 1) = 0
   integer, parameter, public :: by_temperature(3, 1) = &
      reshape([0, 1, 0], [3, 1])
   integer, parameter, public :: by_pressure(3, 1) = &
      reshape([0, 0, 1], [3, 1])

end module eosf_terms
