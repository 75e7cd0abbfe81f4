! Generated from fortran/thermodynamics/eosf_guesses.f90.
! Change that, and run `make generate`.
module eosf_guesses_rows
   use eosf_constants, only: wp
   implicit none
   private
   public :: guess_pt_from_t
   real(wp), parameter :: a(7) = [ 8.65483913395442e-6_wp, &
      -1.41636299744881e-6_wp, -7.38286467135737e-9_wp, &
      -8.38241357039698e-6_wp, 2.83933368585534e-8_wp, &
      1.77803965218656e-8_wp, 1.71155619208233e-10_wp]
contains

   pure function guess_pt_from_t(n, s, t, p, p_ref)
      integer, intent(in) :: n
      real(wp) :: guess_pt_from_t(n)
      real(wp), intent(in), dimension(n) :: s, t, p, p_ref
      guess_pt_from_t = t + (p - p_ref)*(a(1) + a(2)*s + a(3)*(p &
         + p_ref) + t*(a(4) + a(5)*s + a(6)*t + a(7)*(p + p_ref)))
   end function guess_pt_from_t

end module eosf_guesses_rows
