! Generated from fortran/columns/eosf_neighbours.f90.
! Change that, and run `make generate`.
module eosf_neighbours_rows
   use eosf_constants, only: wp, nan
   use eosf_gravity_rows, only: sine
   use eosf_teos75_height_rows, only: z_at
   use eosf_teos75_terms_rows, only: v_0, v_s, v_t
   implicit none
   private
   public :: turner_rsubrho, ipv_vs_fnsquared_ratio, volume_steps, &
      distance, geostrophic_velocity
   real(wp), parameter :: degree = 180/acos(-1.0_wp)
   real(wp), parameter :: earth_radius = 6371000
contains

   pure subroutine turner_rsubrho(n, sa1, ct1, p1, sa2, ct2, p2, &
      angle, ratio, p_mid)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa1, ct1, p1, sa2, ct2, p2
      real(wp), intent(out), dimension(n) :: angle, ratio, p_mid
      real(wp), dimension(n) :: heat, salt
      p_mid = (p1 + p2)/2
      call volume_steps(n, sa1, ct1, sa2, ct2, p_mid, heat, salt)
      angle = degree*atan2(heat + salt, heat - salt)
      ratio = heat/merge(salt, nan, abs(salt) > 0)
   end subroutine turner_rsubrho

   pure subroutine ipv_vs_fnsquared_ratio(n, sa1, ct1, p1, sa2, ct2, &
      p2, p_ref, ratio, p_mid)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa1, ct1, p1, sa2, ct2, &
         p2, p_ref
      real(wp), intent(out), dimension(n) :: ratio, p_mid
      real(wp), dimension(n) :: heat, salt, local
      p_mid = (p1 + p2)/2
      call volume_steps(n, sa1, ct1, sa2, ct2, p_mid, heat, salt)
      local = merge(heat - salt, nan, abs(heat - salt) > 0)
      call volume_steps(n, sa1, ct1, sa2, ct2, p_ref, heat, salt)
      ratio = (heat - salt)/local
   end subroutine ipv_vs_fnsquared_ratio

   pure subroutine volume_steps(n, sa1, ct1, sa2, ct2, p, heat, salt)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: sa1, ct1, sa2, ct2, p
      real(wp), intent(out), dimension(n) :: heat, salt
      real(wp), dimension(n) :: s1, s2, sa, ct, rho
      s1 = min(max(sa1, 0.0_wp), 50.0_wp)
      s2 = min(max(sa2, 0.0_wp), 50.0_wp)
      sa = (s1 + s2)/2
      ct = (ct1 + ct2)/2
      rho = 1/v_0(n, sa, ct, p)
      heat = rho*v_t(n, sa, ct, p)*(ct1 - ct2)
      salt = -rho*v_s(n, sa, ct, p)*(s1 - s2)
   end subroutine volume_steps

   pure function distance(n, lon1, lat1, p1, lon2, lat2, p2)
      integer, intent(in) :: n
      real(wp) :: distance(n)
      real(wp), intent(in), dimension(n) :: lon1, lat1, p1, lon2, &
         lat2, p2
      real(wp), dimension(n) :: half, haversine, radius
      half = (lon2 - lon1)/2
      half = half - 180*aint(half*(1/180.0_wp))
      haversine = sine(n, (lat2 - lat1)/2)**2 + sine(n, 90 &
         - lat1)*sine(n, 90 - lat2)*sine(n, half)**2
      radius = earth_radius + z_at(n, (p1 + p2)/2, (lat1 + lat2)/2, &
         0*p1, 0*p1)
      distance = 2*radius*asin(sqrt(min(haversine, 1.0_wp)))
   end function distance

   pure function geostrophic_velocity(n, psi1, psi2, apart, f)
      integer, intent(in) :: n
      real(wp) :: geostrophic_velocity(n)
      real(wp), intent(in), dimension(n) :: psi1, psi2, apart, f
      geostrophic_velocity = (psi2 - psi1)/(apart*f)
   end function geostrophic_velocity

end module eosf_neighbours_rows
