!> Freezing points from Jackett et al. (2006), as in-situ, potential and
!> Conservative Temperature, for salinity 0 to 42 and 0 to 5000 dbar.
!> Water is air-free unless `saturated`. Each bound is a linear function
!> that the air-saturated freezing point never exceeds.
module eosf_jackett06_freezing
   use eosf_constants, only: wp, standard_sp
   use eosf_jackett06_freezing_terms, only: t_air_free, pt_air_free, &
      ct_air_free
   implicit none
   private
   public :: t_freezing, pt_freezing, ct_freezing
   public :: t_with_air, pt_with_air, ct_with_air
   public :: t_freezing_bound, pt_freezing_bound, ct_freezing_bound

   !> What dissolved air adds, in K: a constant and a term in salinity.
   real(wp), parameter :: air(2) = &
      [-2.518051674454129e-3_wp, 0.5e-3_wp/standard_sp]
   real(wp), parameter :: air_ct(2) = &
      [-2.661425530980574e-3_wp, 0.6605965974083444e-3_wp/standard_sp]

contains

   elemental real(wp) function t_freezing(s, p, saturated)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, p
      logical, intent(in), optional :: saturated
      t_freezing = t_with_air(s, p, fraction_of(saturated))
   end function t_freezing

   elemental real(wp) function pt_freezing(s, p, saturated)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, p
      logical, intent(in), optional :: saturated
      pt_freezing = pt_with_air(s, p, fraction_of(saturated))
   end function pt_freezing

   elemental real(wp) function ct_freezing(s, p, saturated)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, p
      logical, intent(in), optional :: saturated
      ct_freezing = ct_with_air(s, p, fraction_of(saturated))
   end function ct_freezing

   elemental real(wp) function t_with_air(s, p, saturation)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, p, saturation
      t_with_air = t_air_free(s, p) + saturation*(air(1) + air(2)*s)
   end function t_with_air

   elemental real(wp) function pt_with_air(s, p, saturation)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, p, saturation
      pt_with_air = pt_air_free(s, p) + saturation*(air(1) + air(2)*s)
   end function pt_with_air

   elemental real(wp) function ct_with_air(s, p, saturation)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, p, saturation
      ct_with_air = ct_air_free(s, p) + saturation*(air_ct(1) + air_ct(2)*s)
   end function ct_with_air

   elemental real(wp) function t_freezing_bound(s, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, p
      t_freezing_bound = 0.133_wp - 0.0554_wp*s - 8.27e-4_wp*p
   end function t_freezing_bound

   elemental real(wp) function pt_freezing_bound(s, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, p
      pt_freezing_bound = 0.309_wp - 0.0609_wp*s - 8.51e-4_wp*p
   end function pt_freezing_bound

   elemental real(wp) function ct_freezing_bound(s, p)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: s, p
      ct_freezing_bound = 0.199_wp - 0.0568_wp*s - 8.56e-4_wp*p
   end function ct_freezing_bound

   elemental real(wp) function fraction_of(saturated)
      !$omp declare target
      !$acc routine seq
      logical, intent(in), optional :: saturated
      fraction_of = 0
      if (present(saturated)) fraction_of = merge(1, 0, saturated)
   end function fraction_of

end module eosf_jackett06_freezing
