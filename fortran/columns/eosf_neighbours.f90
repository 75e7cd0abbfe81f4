!> Quantities between two samples or two stations, by TEOS-10's 75-term fit.
!> sa is Absolute Salinity (g/kg), ct Conservative Temperature (degC) and p
!> sea pressure (dbar). Angles are in degrees.
module eosf_neighbours
   use eosf_constants, only: wp, nan
   use eosf_gravity, only: sine
   use eosf_teos75_height, only: z_at
   use eosf_teos75_terms, only: v_0, v_s, v_t
   implicit none
   private
   public :: turner_rsubrho, ipv_vs_fnsquared_ratio
   public :: distance, geostrophic_velocity

   real(wp), parameter :: degree = 180/acos(-1.0_wp)
   real(wp), parameter :: earth_radius = 6371000  ! m

contains

   !> The Turner angle and the stability ratio. Sample 1 is the shallower.
   elemental subroutine turner_rsubrho( &
      sa1, ct1, p1, sa2, ct2, p2, angle, ratio, p_mid)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa1, ct1, p1, sa2, ct2, p2
      real(wp), intent(out) :: angle, ratio, p_mid
      real(wp) :: heat, salt
      p_mid = (p1 + p2)/2
      call volume_steps(sa1, ct1, sa2, ct2, p_mid, heat, salt)
      angle = degree*atan2(heat + salt, heat - salt)
      ratio = heat/merge(salt, nan, abs(salt) > 0)
   end subroutine turner_rsubrho

   !> The gradient of potential density at p_ref, over that of density
   !> referred to the local pressure.
   elemental subroutine ipv_vs_fnsquared_ratio( &
      sa1, ct1, p1, sa2, ct2, p2, p_ref, ratio, p_mid)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa1, ct1, p1, sa2, ct2, p2, p_ref
      real(wp), intent(out) :: ratio, p_mid
      real(wp) :: heat, salt, local
      p_mid = (p1 + p2)/2
      call volume_steps(sa1, ct1, sa2, ct2, p_mid, heat, salt)
      local = merge(heat - salt, nan, abs(heat - salt) > 0)
      call volume_steps(sa1, ct1, sa2, ct2, p_ref, heat, salt)
      ratio = (heat - salt)/local
   end subroutine ipv_vs_fnsquared_ratio

   !> alpha and beta midway, times the steps in temperature and salinity
   !> from sample 2 to 1. Salinity is held within 0 to 50 g/kg.
   elemental subroutine volume_steps(sa1, ct1, sa2, ct2, p, heat, salt)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: sa1, ct1, sa2, ct2, p
      real(wp), intent(out) :: heat, salt
      real(wp) :: s1, s2, sa, ct, rho
      s1 = min(max(sa1, 0.0_wp), 50.0_wp)
      s2 = min(max(sa2, 0.0_wp), 50.0_wp)
      sa = (s1 + s2)/2
      ct = (ct1 + ct2)/2
      rho = 1/v_0(sa, ct, p)
      heat = rho*v_t(sa, ct, p)*(ct1 - ct2)
      salt = -rho*v_s(sa, ct, p)*(s1 - s2)
   end subroutine volume_steps

   !> Along a great circle at the mean pressure's height, in m.
   elemental real(wp) function distance(lon1, lat1, p1, lon2, lat2, p2)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: lon1, lat1, p1, lon2, lat2, p2
      real(wp) :: half, haversine, radius
      half = (lon2 - lon1)/2
      half = half - 180*aint(half*(1/180.0_wp))
      haversine = sine((lat2 - lat1)/2)**2 &
         + sine(90 - lat1)*sine(90 - lat2)*sine(half)**2
      radius = earth_radius + z_at((p1 + p2)/2, (lat1 + lat2)/2, 0*p1, 0*p1)
      distance = 2*radius*asin(sqrt(min(haversine, 1.0_wp)))
   end function distance

   !> In m/s, to the left of the way from station 1 to 2, which are `apart`
   !> m apart. psi is a streamfunction in m2/s2, and f Coriolis's parameter.
   elemental real(wp) function geostrophic_velocity(psi1, psi2, apart, f)
      !$omp declare target
      !$acc routine seq
      real(wp), intent(in) :: psi1, psi2, apart, f
      geostrophic_velocity = (psi2 - psi1)/(apart*f)
   end function geostrophic_velocity

end module eosf_neighbours
