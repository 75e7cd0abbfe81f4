!> Streamfunctions of one water column. Pass a section, such as
!> s(i, j, :), to work along any axis of a field.
!>
!> A sample with NaN or a fill value is missing. stat is 0, or the first
!> level that is out of order, or -1 if the arrays' sizes do
!> not fit; unless it is 0 the results are NaN.
module eosf_streamfunctions
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, nan, pa_per_dbar, largest_datum
   use eosf_kernels, only: job_rho, run_kernel
   use eosf_profiles, only: water_between, eos_pchip, eos_mrst
   implicit none
   private
   public :: eos_geo_strf_dyn_height, or_nan
   public :: eos_geo_strf_dyn_height_pc, eos_geo_strf_isopycnal_pc

   integer, parameter, public :: wrong_size = -1

contains

   !> Dynamic height anomaly (m2/s2) relative to p_ref, from profiles that
   !> are mixed above the top sample and bridge missing ones. NaN if the
   !> column does not reach p_ref. It may run down or up.
   !>
   !> `method` is eos_pchip, eos_linear or eos_mrst. With max_dp, GSW's
   !> conventions hold: one sample gives NaN, and the mixed water counts as
   !> samples max_dp apart from p_ref down, which flattens the curve's top.
   pure subroutine eos_geo_strf_dyn_height( &
      eos, s, t, p, p_ref, psi, stat, method, max_dp)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in) :: s(:), t(:), p(:), p_ref
      real(wp), intent(out) :: psi(:)
      integer, intent(out) :: stat
      integer, intent(in), optional :: method
      real(wp), intent(in), optional :: max_dp
      logical :: sample(size(p))
      real(wp), dimension(0:size(p)) :: sk, tk, pk, height
      integer :: level(size(p)), k, n, downward, top, chosen

      psi = nan
      stat = wrong_size
      if (any([size(s), size(t), size(psi)] /= size(p))) return
      sample = is_sample(s, t, p)
      n = 0
      do k = 1, size(p)
         if (.not. sample(k)) cycle
         n = n + 1
         level(n) = k
      end do
      stat = 0
      if (n == 0) return
      downward = merge(1, -1, p(level(n)) >= p(level(1)))
      do k = 2, n
         if (downward*(p(level(k)) - p(level(k - 1))) > 0) cycle
         stat = level(k)
         return
      end do
      if (downward < 0) level(:n) = level(n:1:-1)
      sk(:n) = s([level(1), level(:n)])
      tk(:n) = t([level(1), level(:n)])
      pk(1:n) = p(level(:n))
      if (.not. is_present(p_ref)) return
      if (p_ref > pk(n)) return
      top = 1
      if (present(max_dp)) then
         if (n < 2) return
         ! Of the mixed samples, only the deepest bears on the curve.
         pk(0) = pk(1) - modulo(pk(1) - p_ref, max_dp)
         if (pk(0) >= pk(1)) pk(0) = pk(1) - max_dp
         if (p_ref < pk(1)) top = 0
      end if
      chosen = eos_pchip
      if (present(method)) chosen = method
      call integrate_profile(eos, chosen, &
         merge(4, 1, chosen == eos_mrst), n + 1 - top, &
         sk(top:), tk(top:), pk(top:), p_ref, height(top:))
      psi(level(:n)) = height(1:n)
   end subroutine eos_geo_strf_dyn_height

   !> Four Gauss points in each of an interval's parts. Interval n is an
   !> extra one, from p_ref to the next sample down.
   pure subroutine integrate_profile( &
      eos, method, parts, n, s, t, p, p_ref, psi)
      class(eos_t), intent(in) :: eos
      integer, intent(in) :: method, parts, n
      real(wp), intent(in) :: s(n), t(n), p(n), p_ref
      real(wp), intent(out) :: psi(n)
      real(wp), parameter :: node(0:3) = (1 + [ &
         -0.86113631159405258_wp, -0.33998104358485626_wp, &
         0.33998104358485626_wp, 0.86113631159405258_wp])/2
      real(wp), parameter :: weight(0:3) = [ &
         0.34785484513745386_wp, 0.65214515486254614_wp, &
         0.65214515486254614_wp, 0.34785484513745386_wp]/2
      real(wp), dimension(n) :: width, area
      real(wp), dimension(n, 0:4*parts - 1) :: f, sg, tg, pg, rho, standard
      integer :: above(n), j, k, next

      next = count(p < p_ref) + 1
      width(:n - 1) = p(2:) - p(:n - 1)
      width(n) = p(next) - p_ref
      above = [(k, k=1, n - 1), max(next - 1, 1)]
      do j = 0, 4*parts - 1
         f(:, j) = (aint(j/4.0_wp) + node(mod(j, 4)))/parts
         pg(:n - 1, j) = p(:n - 1) + f(1, j)*width(:n - 1)
         pg(n, j) = p_ref + f(n, j)*width(n)
      end do
      f(n, :) = 0
      if (next > 1) f(n, :) = (pg(n, :) - p(next - 1))/width(next - 1)
      sg(1, :) = s(1)
      tg(1, :) = t(1)
      if (n > 1) call water_between(method, s, t, p, above, f, sg, tg)
      call run_kernel(eos, job_rho, size(f), size(f), sg, tg, pg, rho)
      sg = eos%traits%standard_salinity
      tg = 0
      call run_kernel(eos, job_rho, size(f), size(f), sg, tg, pg, standard)
      area = 0
      do j = 0, 4*parts - 1
         area = area + weight(mod(j, 4))*(standard(:, j) - rho(:, j)) &
            /(standard(:, j)*rho(:, j))
      end do
      area = area*width*(pa_per_dbar/parts)

      psi(next) = -area(n)
      do k = next + 1, n
         psi(k) = psi(k - 1) - area(k - 1)
      end do
      do k = next - 1, 1, -1
         psi(k) = psi(k + 1) + area(k)
      end do
   end subroutine integrate_profile

   !> Dynamic height anomaly (m2/s2) from the surface, at the middle of
   !> uniform layers delta_p thick, listed from the top down. NaN from a
   !> missing layer down.
   pure subroutine eos_geo_strf_dyn_height_pc( &
      eos, s, t, delta_p, psi, p_mid, stat)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in) :: s(:), t(:), delta_p(:)
      real(wp), intent(out) :: psi(:), p_mid(:)
      integer, intent(out) :: stat
      call relative_to_parcel(eos, s, t, delta_p, &
         eos%traits%standard_salinity, 0.0_wp, psi, p_mid, stat)
   end subroutine eos_geo_strf_dyn_height_pc

   !> The isopycnal streamfunction (m2/s2) of McDougall and Klocker (2010)
   !> in the same layers, for a reference parcel (s_ref, t_ref, p_ref).
   pure subroutine eos_geo_strf_isopycnal_pc( &
      eos, s, t, delta_p, s_ref, t_ref, p_ref, psi, p_mid, stat)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in) :: s(:), t(:), delta_p(:)
      real(wp), intent(in) :: s_ref, t_ref, p_ref
      real(wp), intent(out) :: psi(:), p_mid(:)
      integer, intent(out) :: stat
      !> A twelfth of the thermobaric coefficient over density.
      real(wp), parameter :: thermobaric = 0.225e-15_wp  ! m3/(kg K Pa)
      real(wp), dimension(size(s)) :: rho, parcel, offset, ones

      call relative_to_parcel(eos, s, t, delta_p, &
         or_nan(s_ref), or_nan(t_ref), psi, p_mid, stat)
      if (stat /= 0) return
      ones = 1
      call eos%rho(or_nan(s), or_nan(t), p_mid, rho)
      call eos%rho(s_ref*ones, t_ref*ones, p_mid, parcel)
      offset = (p_mid - or_nan(p_ref))*pa_per_dbar
      psi = psi + offset*((parcel - rho)/(2*parcel*rho) &
         - thermobaric*(t - t_ref)*offset)
   end subroutine eos_geo_strf_isopycnal_pc

   !> Minus the integral, from the surface, of the layers' specific volume
   !> less a parcel's: a sum of enthalpy differences.
   pure subroutine relative_to_parcel( &
      eos, s, t, delta_p, s_ref, t_ref, psi, p_mid, stat)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in) :: s(:), t(:), delta_p(:), s_ref, t_ref
      real(wp), intent(out) :: psi(:), p_mid(:)
      integer, intent(out) :: stat
      real(wp), dimension(size(s)) :: layer, upper_half, parcel, ones
      real(wp) :: edge(0:size(s)), above
      integer :: k, n

      n = size(s)
      psi = nan
      p_mid = nan
      stat = wrong_size
      if (any([size(t), size(delta_p), size(psi), size(p_mid)] /= n)) return
      edge(0) = 0
      do stat = 1, n
         if (is_sample(s(stat), t(stat), delta_p(stat)) &
             .and. delta_p(stat) < 0) return
         edge(stat) = edge(stat - 1) + or_nan(delta_p(stat))
      end do
      stat = 0
      p_mid = (edge(:n - 1) + edge(1:))/2
      ones = 1
      call eos%enthalpy_diff( &
         or_nan(s), or_nan(t), edge(:n - 1), edge(1:), layer)
      call eos%enthalpy_diff( &
         or_nan(s), or_nan(t), edge(:n - 1), p_mid, upper_half)
      call eos%enthalpy_diff( &
         s_ref*ones, t_ref*ones, 0*ones, p_mid, parcel)
      above = 0
      do k = 1, n
         psi(k) = parcel(k) - (above + upper_half(k))
         above = above + layer(k)
      end do
   end subroutine relative_to_parcel

   !> False for NaN, infinities and fill values.
   elemental logical function is_present(x)
      real(wp), intent(in) :: x
      is_present = abs(x) <= largest_datum
   end function is_present

   elemental logical function is_sample(s, t, p)
      real(wp), intent(in) :: s, t, p
      is_sample = is_present(abs(s) + abs(t) + abs(p))
   end function is_sample

   elemental real(wp) function or_nan(x)
      real(wp), intent(in) :: x
      or_nan = merge(x, nan, is_present(x))
   end function or_nan

end module eosf_streamfunctions
