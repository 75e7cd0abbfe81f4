! Generated from fortran/thermodynamics/tables/pt_guess.toml.
! Change that, and run `make generate`.
module eosf_pt_guess_terms_rows
   use eosf_constants, only: wp
   implicit none
   private
   public :: guess_pt_from_ct, guess_pt_from_ct_row
   real(wp), parameter :: c1 = -0.01446013646344788_wp, &
      c2 = 0.9477566673794487_wp, c3 = 0.003828842955039902_wp, &
      c4 = -0.003305308995852924_wp, c5 = 0.002166591947736613_wp, &
      c6 = 0.0001062415929128982_wp, c7 = 0.003830289486850898_wp, &
      c8 = 1.247811760368034e-06_wp, c9 = 0.00065060971156358_wp
contains

   pure subroutine guess_pt_from_ct_row(n, s_in, t_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         x(i) = (c1 + t*(c2 + t*c3) + s*(c4 + t*c5 + s*c6))/(1 + t*(c7 &
            + t*c8) + s*c9)
      end do
   end subroutine guess_pt_from_ct_row

   pure function guess_pt_from_ct(n, s, t)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t
      real(wp) :: guess_pt_from_ct(n)
      call guess_pt_from_ct_row(n, s, t, guess_pt_from_ct)
   end function guess_pt_from_ct

end module eosf_pt_guess_terms_rows
