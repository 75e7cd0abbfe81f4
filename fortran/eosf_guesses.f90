!> First guesses at potential temperature from Jackett et al. (2006).
!> They take practical salinity, and serve TEOS-10 as well.
module eosf_guesses
   use eosf_constants, only: wp
   use eosf_terms, only: term_t, scaling_t, undifferentiated
   implicit none
   private
   public :: guess_pt_from_t, guess_pt_from_ct

   !> Their Table A1.
   real(wp), parameter :: a(7) = [ &
      8.65483913395442e-6_wp, -1.41636299744881e-6_wp, &
      -7.38286467135737e-9_wp, -8.38241357039698e-6_wp, &
      2.83933368585534e-8_wp, 1.77803965218656e-8_wp, &
      1.71155619208233e-10_wp]

   type(scaling_t), parameter :: scaling = scaling_t()
   integer, parameter :: num = 1, den = 2
   type(term_t), parameter :: table(*) = [ &
      term_t(num, 0, 0, 0, -1.446013646344788e-2_wp), &
      term_t(num, 0, 1, 0,  9.477566673794488e-1_wp), &
      term_t(num, 0, 2, 0,  3.828842955039902e-3_wp), &
      term_t(num, 2, 0, 0, -3.305308995852924e-3_wp), &
      term_t(num, 2, 1, 0,  2.166591947736613e-3_wp), &
      term_t(num, 4, 0, 0,  1.062415929128982e-4_wp), &
      term_t(den, 0, 0, 0,  1.0_wp), &
      term_t(den, 0, 1, 0,  3.830289486850898e-3_wp), &
      term_t(den, 0, 2, 0,  1.247811760368034e-6_wp), &
      term_t(den, 2, 0, 0,  6.506097115635800e-4_wp)]

contains

   pure subroutine guess_pt_from_t(n, s, t, p, p_ref, pt)
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n), p_ref(n)
      real(wp), intent(out) :: pt(n)
      pt = t + (p - p_ref)*(a(1) + a(2)*s + a(3)*(p + p_ref) &
         + t*(a(4) + a(5)*s + a(6)*t + a(7)*(p + p_ref)))
   end subroutine guess_pt_from_t

   pure subroutine guess_pt_from_ct(n, s, ct, pt)
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), ct(n)
      real(wp), intent(out) :: pt(n)
      real(wp) :: values(n, 2)
      call both_parts(n, s, ct, ct, values)
      pt = values(:, num)/values(:, den)
   end subroutine guess_pt_from_ct

   !> The table has no terms in pressure, so p is not read.
   pure subroutine both_parts(n, s, t, p, values)
      integer, parameter :: parts(2) = [num, den]
      integer, parameter :: orders(3, 1) = undifferentiated
      include "polynomial_array.inc"
   end subroutine both_parts

end module eosf_guesses
