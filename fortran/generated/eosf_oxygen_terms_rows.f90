! Generated from fortran/thermodynamics/tables/oxygen.toml.
! Change that, and run `make generate`.
module eosf_oxygen_terms_rows
   use eosf_constants, only: wp
   implicit none
   private
   public :: log_solubility, log_solubility_row
   real(wp), parameter :: c1 = 5.80871_wp, c2 = 3.20291_wp, &
      c3 = 4.17887_wp, c4 = 5.10006_wp, c5 = -0.0986643_wp, &
      c6 = 3.80369_wp, c7 = -0.00701577_wp, c8 = -0.00770028_wp, &
      c9 = -0.0113864_wp, c10 = -0.00951519_wp, c11 = -2.75915e-07_wp
contains

   pure subroutine log_solubility_row(n, s_in, t_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         x(i) = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*c6)))) + s*(c7 &
            + t*(c8 + t*(c9 + t*c10)) + s*c11)
      end do
   end subroutine log_solubility_row

   pure function log_solubility(n, s, t)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t
      real(wp) :: log_solubility(n)
      call log_solubility_row(n, s, t, log_solubility)
   end function log_solubility

end module eosf_oxygen_terms_rows
