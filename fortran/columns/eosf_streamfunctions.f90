!> Streamfunctions of one column of uniform layers. Missing values and stat
!> are as in eosf_dynamic_height.
module eosf_streamfunctions
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, chunk, nan, pa_per_dbar
   use eosf_kernels, only: job_rho, job_enthalpy, limit, run_kernel, &
      run_layer_kernel
   use eosf_samples, only: is_sample, or_nan, wrong_size
   implicit none
   private
   public :: eos_geo_strf_dyn_height_pc, eos_geo_strf_isopycnal_pc

contains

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
      real(wp), dimension(chunk) :: sk, tk, pk, s_parcel, t_parcel
      real(wp), dimension(chunk) :: rho, parcel, offset, t_in
      integer :: i, j, n

      call relative_to_parcel(eos, s, t, delta_p, &
         or_nan(s_ref), or_nan(t_ref), psi, p_mid, stat)
      if (stat /= 0) return
      s_parcel(:min(size(s), chunk)) = s_ref
      call limit(1, [t_ref], eos%t_limits, t_in)
      t_parcel(:min(size(s), chunk)) = t_in(1)
      do i = 1, size(s), chunk
         j = min(i + chunk - 1, size(s))
         n = j - i + 1
         sk(:n) = or_nan(s(i:j))
         tk(:n) = or_nan(t(i:j))
         pk(:n) = p_mid(i:j)
         call run_kernel(eos, job_rho, n, n, sk, tk, pk, rho)
         call run_kernel(eos, job_rho, n, n, s_parcel, t_parcel, pk, parcel)
         call limit(n, tk, eos%t_limits, t_in)
         offset(:n) = (pk(:n) - or_nan(p_ref))*pa_per_dbar
         psi(i:j) = psi(i:j) + offset(:n) &
            *((parcel(:n) - rho(:n))/(2*parcel(:n)*rho(:n)) &
              - thermobaric*(t_in(:n) - t_parcel(:n))*offset(:n))
      end do
   end subroutine eos_geo_strf_isopycnal_pc

   !> Minus the integral, from the surface, of the layers' specific volume
   !> less a parcel's: a sum of enthalpy differences.
   pure subroutine relative_to_parcel( &
      eos, s, t, delta_p, s_ref, t_ref, psi, p_mid, stat)
      class(eos_t), intent(in) :: eos
      real(wp), intent(in) :: s(:), t(:), delta_p(:), s_ref, t_ref
      real(wp), intent(out) :: psi(:), p_mid(:)
      integer, intent(out) :: stat
      real(wp), parameter :: surface(chunk) = 0
      real(wp), dimension(chunk) :: sk, tk, middle, layer, upper_half, parcel
      real(wp) :: edge(0:chunk), above
      integer :: done, k, n

      psi = nan
      p_mid = nan
      stat = wrong_size
      n = size(s)
      if (any([size(t), size(delta_p), size(psi), size(p_mid)] /= n)) return
      do stat = 1, n
         if (is_sample(s(stat), t(stat), delta_p(stat)) &
             .and. delta_p(stat) < 0) return
      end do
      stat = 0
      edge(0) = 0
      above = 0
      do done = 0, size(s) - 1, chunk
         n = min(chunk, size(s) - done)
         do k = 1, n
            edge(k) = edge(k - 1) + or_nan(delta_p(done + k))
            middle(k) = (edge(k - 1) + edge(k))/2
            sk(k) = or_nan(s(done + k))
            tk(k) = or_nan(t(done + k))
         end do
         call run_layer_kernel( &
            eos, job_enthalpy, n, sk, tk, edge, edge(1:), layer)
         call run_layer_kernel( &
            eos, job_enthalpy, n, sk, tk, edge, middle, upper_half)
         sk(:n) = s_ref
         tk(:n) = t_ref
         call run_layer_kernel( &
            eos, job_enthalpy, n, sk, tk, surface, middle, parcel)
         do k = 1, n
            p_mid(done + k) = middle(k)
            psi(done + k) = parcel(k) - (above + upper_half(k))
            above = above + layer(k)
         end do
         edge(0) = edge(n)
      end do
   end subroutine relative_to_parcel

end module eosf_streamfunctions
