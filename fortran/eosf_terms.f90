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

   integer :: half  ! only an index for the constructor below
   !> Derivative n of x**(half/2) has the factor falling(half, n).
   real(wp), parameter, public :: falling(0:14, 0:3) = reshape([ &
      (1.0_wp, half=0, 14), &
      (half/2.0_wp, half=0, 14), &
      (half*(half - 2)/4.0_wp, half=0, 14), &
      (half*(half - 2)*(half - 4)/8.0_wp, half=0, 14)], [15, 4])

   !> Orders of derivative by salinity, temperature and pressure.
   integer, parameter, public :: undifferentiated(3, 1) = 0
   integer, parameter, public :: by_temperature(3, 1) = &
      reshape([0, 1, 0], [3, 1])
   integer, parameter, public :: by_pressure(3, 1) = &
      reshape([0, 0, 1], [3, 1])

end module eosf_terms
