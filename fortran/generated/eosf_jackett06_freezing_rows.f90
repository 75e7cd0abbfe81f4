! Generated from fortran/thermodynamics/eosf_jackett06_freezing.f90.
! Change that, and run `make generate`.
module eosf_jackett06_freezing_rows
   use eosf_constants, only: wp, standard_sp
   use eosf_jackett06_freezing_terms_rows, only: t_air_free, &
      pt_air_free, ct_air_free
   implicit none
   private
   public :: t_with_air, pt_with_air, ct_with_air, t_freezing_bound, &
      pt_freezing_bound, ct_freezing_bound
   real(wp), parameter :: air(2) = [-2.518051674454129e-3_wp, &
      0.5e-3_wp/standard_sp]
   real(wp), parameter :: air_ct(2) = [-2.661425530980574e-3_wp, &
      0.6605965974083444e-3_wp/standard_sp]
contains

   pure function t_with_air(n, s, p, saturation)
      integer, intent(in) :: n
      real(wp) :: t_with_air(n)
      real(wp), intent(in), dimension(n) :: s, p, saturation
      t_with_air = t_air_free(n, s, p) + saturation*(air(1) &
         + air(2)*s)
   end function t_with_air

   pure function pt_with_air(n, s, p, saturation)
      integer, intent(in) :: n
      real(wp) :: pt_with_air(n)
      real(wp), intent(in), dimension(n) :: s, p, saturation
      pt_with_air = pt_air_free(n, s, p) + saturation*(air(1) &
         + air(2)*s)
   end function pt_with_air

   pure function ct_with_air(n, s, p, saturation)
      integer, intent(in) :: n
      real(wp) :: ct_with_air(n)
      real(wp), intent(in), dimension(n) :: s, p, saturation
      ct_with_air = ct_air_free(n, s, p) + saturation*(air_ct(1) &
         + air_ct(2)*s)
   end function ct_with_air

   pure function t_freezing_bound(n, s, p)
      integer, intent(in) :: n
      real(wp) :: t_freezing_bound(n)
      real(wp), intent(in), dimension(n) :: s, p
      t_freezing_bound = 0.133_wp - 0.0554_wp*s - 8.27e-4_wp*p
   end function t_freezing_bound

   pure function pt_freezing_bound(n, s, p)
      integer, intent(in) :: n
      real(wp) :: pt_freezing_bound(n)
      real(wp), intent(in), dimension(n) :: s, p
      pt_freezing_bound = 0.309_wp - 0.0609_wp*s - 8.51e-4_wp*p
   end function pt_freezing_bound

   pure function ct_freezing_bound(n, s, p)
      integer, intent(in) :: n
      real(wp) :: ct_freezing_bound(n)
      real(wp), intent(in), dimension(n) :: s, p
      ct_freezing_bound = 0.199_wp - 0.0568_wp*s - 8.56e-4_wp*p
   end function ct_freezing_bound

end module eosf_jackett06_freezing_rows
