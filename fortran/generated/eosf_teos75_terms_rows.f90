! Generated from fortran/equations/teos75.toml.
! Change that, and run `make generate`.
module eosf_teos75_terms_rows
   use eosf_constants, only: wp
   implicit none
   private
   public :: standard_enthalpy, standard_enthalpy_row, &
      standard_volume, standard_volume_row
   real(wp), parameter :: c1 = 9.726613854843873_wp, &
      c2 = -2.252956605580465e-05_wp, c3 = 2.3769096553090426e-10_wp, &
      c4 = -1.664294869942078e-15_wp, c5 = -5.988108894465754e-21_wp, &
      c6 = -2.107876881e-25_wp, c7 = 2.8019291328571428e-30_wp, &
      c8 = 0.0009726613854843872_wp, c9 = -4.50591321116093e-09_wp, &
      c10 = 7.130728965927128e-14_wp, c11 = -6.657179479768312e-19_wp, &
      c12 = -2.994054447232877e-24_wp, c13 = -1.2647261286e-28_wp, &
      c14 = 1.961350393e-33_wp
contains

   pure subroutine standard_enthalpy_row(n, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: p
      integer :: i
      !GCC$ vector
      do i = 1, n
         p = p_in(i)
         x(i) = p*(c1 + p*(c2 + p*(c3 + p*(c4 + p*(c5 + p*(c6 &
            + p*c7))))))
      end do
   end subroutine standard_enthalpy_row

   pure function standard_enthalpy(n, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: p
      real(wp) :: standard_enthalpy(n)
      call standard_enthalpy_row(n, p, standard_enthalpy)
   end function standard_enthalpy

   pure subroutine standard_volume_row(n, p_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: p_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: p
      integer :: i
      !GCC$ vector
      do i = 1, n
         p = p_in(i)
         x(i) = c8 + p*(c9 + p*(c10 + p*(c11 + p*(c12 + p*(c13 &
            + p*c14)))))
      end do
   end subroutine standard_volume_row

   pure function standard_volume(n, p)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: p
      real(wp) :: standard_volume(n)
      call standard_volume_row(n, p, standard_volume)
   end function standard_volume

end module eosf_teos75_terms_rows
