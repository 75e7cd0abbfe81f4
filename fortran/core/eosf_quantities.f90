!> The quantities that follow from any equation's kernels, for at most
!> `chunk` points. The arguments are as in eosf_kernels.
module eosf_quantities
   use eosf_constants, only: wp, chunk, nan, pivot, pa_per_dbar, &
      bar_per_dbar, usual_rho_ref, usual_specvol_ref
   use eosf_eos80_rows, only: adiabatic_lapse_rate
   use eosf_kernels, only: kernels_t, run_kernel, run_layer_kernel, &
      limit, job_rho, job_rho_excess, job_volume_excess, job_alpha, &
      job_beta, job_kappa, job_expansion, job_gradient, job_curvature, &
      job_rho_layer, job_volume_layer, job_enthalpy
   implicit none
   private
   public :: compute, rho_less, specvol_less, rho_gradient
   public :: specvol_gradient, layer_rho_less, layer_specvol_less
   public :: lapse_rate, inside_range, rho_and_pden

   type, public :: quantity_t
      integer :: code = 0
   end type quantity_t

   type(quantity_t), parameter, public :: &
      eos_rho = quantity_t(1), &               ! kg/m3
      eos_specvol = quantity_t(2), &           ! m3/kg
      eos_sigma = quantity_t(3), &             ! kg/m3, less 1000
      eos_alpha = quantity_t(4), &             ! 1/K
      eos_beta = quantity_t(5), &              ! 1/salinity
      eos_kappa = quantity_t(6), &             ! 1/Pa, adiabatic
      eos_sound_speed = quantity_t(7), &       ! m/s
      eos_cabbeling = quantity_t(8), &         ! 1/K2
      eos_thermobaric = quantity_t(9), &       ! 1/(K Pa)
      eos_dynamic_enthalpy = quantity_t(10), & ! J/kg
      eos_enthalpy = quantity_t(11)            ! J/kg

   type, public :: pressure_unit_t
      real(wp) :: dbar = 1  ! in one of it
   end type pressure_unit_t

   type(pressure_unit_t), parameter, public :: &
      eos_dbar = pressure_unit_t(1), &
      eos_bar = pressure_unit_t(1/bar_per_dbar), &
      eos_pa = pressure_unit_t(1/pa_per_dbar)

contains

   !> NaN where the quantity has no meaning for the equation.
   pure subroutine compute(eos, quantity, n, np, s, t, p, x)
      class(kernels_t), intent(in) :: eos
      type(quantity_t), intent(in) :: quantity
      integer, intent(in) :: n, np
      real(wp), intent(in) :: s(n), t(n), p(np)
      real(wp), intent(out) :: x(n)
      real(wp), parameter :: surface(chunk) = 0
      real(wp) :: row(chunk)

      select case (quantity%code)
      case (eos_rho%code)
         call run_kernel(eos, job_rho, n, np, s, t, p, x)
      case (eos_specvol%code)
         call specvol_less(eos, n, np, s, t, p, x, 0.0_wp)
      case (eos_sigma%code)
         call run_kernel(eos, job_rho, n, np, s, t, p, x)
         call add(n, -1000.0_wp, x)
      case (eos_alpha%code)
         call run_kernel(eos, job_alpha, n, np, s, t, p, x)
      case (eos_beta%code)
         call run_kernel(eos, job_beta, n, np, s, t, p, x)
      case (eos_kappa%code)
         call compression(eos, n, np, s, t, p, row, x)
      case (eos_sound_speed%code)
         call compression(eos, n, np, s, t, p, row, x)
         x = 1/sqrt(merge(row(:n)*x, nan, x > 0))
      case (eos_cabbeling%code, eos_thermobaric%code)
         call from_curvature(eos, quantity, n, np, s, t, p, x)
      case (eos_dynamic_enthalpy%code, eos_enthalpy%code)
         call spread_out(n, np, p, row)
         call run_layer_kernel(eos, job_enthalpy, n, s, t, surface, row, x)
         if (quantity%code == eos_enthalpy%code) x = x + eos%traits%cp0*t
      case default
         x = nan
      end select
   end subroutine compute

   !> Density at p and at the surface.
   pure subroutine rho_and_pden(eos, n, np, s, t, p, rho, pden)
      class(kernels_t), intent(in) :: eos
      integer, intent(in) :: n, np
      real(wp), intent(in) :: s(n), t(n), p(np)
      real(wp), intent(out) :: rho(n), pden(n)
      real(wp), dimension(chunk) :: s_in, t_in, row

      if (np == n .and. .not. eos%is_limited) then
         call eos%cell_kernel(n, s, t, p, rho, pden)
      else
         call limit(n, s, eos%s_limits, s_in)
         call limit(n, t, eos%t_limits, t_in)
         call spread_out(n, np, p, row)
         call eos%cell_kernel(n, s_in, t_in, row, rho, pden)
      end if
   end subroutine rho_and_pden

   !> Density less rho_ref, which is 1000 kg/m3 if absent.
   pure subroutine rho_less(eos, n, np, s, t, p, x, rho_ref)
      class(kernels_t), intent(in) :: eos
      integer, intent(in) :: n, np
      real(wp), intent(in) :: s(n), t(n), p(np)
      real(wp), intent(out) :: x(n)
      real(wp), intent(in), optional :: rho_ref
      call run_kernel(eos, job_rho_excess, n, np, s, t, p, x)
      call add(n, pivot - given_or(usual_rho_ref, rho_ref), x)
   end subroutine rho_less

   !> Specific volume less specvol_ref, which is 1e-3 m3/kg if absent.
   pure subroutine specvol_less(eos, n, np, s, t, p, x, specvol_ref)
      class(kernels_t), intent(in) :: eos
      integer, intent(in) :: n, np
      real(wp), intent(in) :: s(n), t(n), p(np)
      real(wp), intent(out) :: x(n)
      real(wp), intent(in), optional :: specvol_ref
      call run_kernel(eos, job_volume_excess, n, np, s, t, p, x)
      call add(n, 1/pivot - given_or(usual_specvol_ref, specvol_ref), x)
   end subroutine specvol_less

   !> The mean and moment of density less rho_ref, which is 0 if absent.
   pure subroutine layer_rho_less( &
      eos, n, s, t, p1, p2, mean, moment, rho_ref)
      class(kernels_t), intent(in) :: eos
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p1(n), p2(n)
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp), intent(in), optional :: rho_ref
      call run_layer_kernel( &
         eos, job_rho_layer, n, s, t, p1, p2, mean, moment)
      call add_to_both(n, pivot - given_or(0.0_wp, rho_ref), mean, moment)
   end subroutine layer_rho_less

   pure subroutine layer_specvol_less( &
      eos, n, s, t, p1, p2, mean, moment, specvol_ref)
      class(kernels_t), intent(in) :: eos
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p1(n), p2(n)
      real(wp), intent(out) :: mean(n), moment(n)
      real(wp), intent(in), optional :: specvol_ref
      call run_layer_kernel( &
         eos, job_volume_layer, n, s, t, p1, p2, mean, moment)
      call add_to_both( &
         n, 1/pivot - given_or(0.0_wp, specvol_ref), mean, moment)
   end subroutine layer_specvol_less

   pure subroutine rho_gradient(eos, n, np, s, t, p, by_s, by_t, by_p)
      class(kernels_t), intent(in) :: eos
      integer, intent(in) :: n, np
      real(wp), intent(in) :: s(n), t(n), p(np)
      real(wp), intent(out) :: by_s(n), by_t(n), by_p(n)
      real(wp) :: rho(chunk)
      call run_kernel( &
         eos, job_gradient, n, np, s, t, p, by_s, by_t, by_p, rho)
   end subroutine rho_gradient

   pure subroutine specvol_gradient( &
      eos, n, np, s, t, p, by_s, by_t, by_p)
      class(kernels_t), intent(in) :: eos
      integer, intent(in) :: n, np
      real(wp), intent(in) :: s(n), t(n), p(np)
      real(wp), intent(out) :: by_s(n), by_t(n)
      real(wp), intent(out), optional :: by_p(n)
      real(wp) :: rho(chunk)

      if (present(by_p)) then
         call run_kernel( &
            eos, job_gradient, n, np, s, t, p, by_s, by_t, by_p, rho)
         rho(:n) = -1/rho(:n)**2
         by_s = by_s*rho(:n)
         by_t = by_t*rho(:n)
         by_p = by_p*rho(:n)
      else
         call run_kernel(eos, job_expansion, n, np, s, t, p, rho, by_t, by_s)
         by_s = -by_s/rho(:n)
         by_t = by_t/rho(:n)
      end if
   end subroutine specvol_gradient

   !> Change of t under adiabatic compression, in K/Pa: none, unless t is
   !> in-situ temperature.
   pure subroutine lapse_rate(eos, n, np, s, t, p, rate)
      class(kernels_t), intent(in) :: eos
      integer, intent(in) :: n, np
      real(wp), intent(in) :: s(n), t(n), p(np)
      real(wp), intent(out) :: rate(n)
      real(wp), dimension(chunk) :: s_in, t_in, row

      rate = 0
      if (eos%traits%t68_per_t <= 0) return
      call limit(n, s, eos%s_limits, s_in)
      call limit(n, t, eos%t_limits, t_in)
      call spread_out(n, np, p, row)
      t_in(:n) = t_in(:n)*eos%traits%t68_per_t
      rate = adiabatic_lapse_rate(n, s_in, t_in, row)/eos%traits%t68_per_t
   end subroutine lapse_rate

   !> 1 where the water, as it was given, is of the kind that the equation
   !> was fitted to; else 0.
   pure subroutine inside_range(eos, n, np, s, t, p, inside)
      class(kernels_t), intent(in) :: eos
      integer, intent(in) :: n, np
      real(wp), intent(in) :: s(n), t(n), p(np)
      real(wp), intent(out) :: inside(n)
      real(wp) :: row(chunk)

      call spread_out(n, np, p, row)
      inside = eos%funnel(n, s, t, row)
      call keep_within(n, s, eos%traits%box%s, inside)
      call keep_within(n, t, eos%traits%box%t, inside)
      call keep_within(n, row, eos%traits%box%p, inside)
   end subroutine inside_range

   pure subroutine keep_within(n, x, limits, inside)
      integer, intent(in) :: n
      real(wp), intent(in) :: x(n), limits(2)
      real(wp), intent(inout) :: inside(n)
      inside = inside*merge(1, 0, x >= limits(1))*merge(1, 0, x <= limits(2))
   end subroutine keep_within

   !> Density and adiabatic compressibility.
   pure subroutine compression(eos, n, np, s, t, p, rho, kappa)
      class(kernels_t), intent(in) :: eos
      integer, intent(in) :: n, np
      real(wp), intent(in) :: s(n), t(n), p(np)
      real(wp), intent(out) :: rho(n), kappa(n)
      real(wp) :: alpha(chunk), rate(chunk)

      call run_kernel(eos, job_kappa, n, np, s, t, p, rho, kappa)
      if (eos%traits%t68_per_t <= 0) return
      call run_kernel(eos, job_alpha, n, np, s, t, p, alpha)
      call lapse_rate(eos, n, np, s, t, p, rate)
      kappa = kappa - alpha(:n)*rate(:n)
   end subroutine compression

   !> McDougall (1987): how alpha changes along a neutral direction.
   pure subroutine from_curvature(eos, quantity, n, np, s, t, p, x)
      class(kernels_t), intent(in) :: eos
      type(quantity_t), intent(in) :: quantity
      integer, intent(in) :: n, np
      real(wp), intent(in) :: s(n), t(n), p(np)
      real(wp), intent(out) :: x(n)
      real(wp), dimension(n) :: rho, ratio, beta, ss, st, tt, sp, tp

      call run_kernel(eos, job_expansion, n, np, s, t, p, rho, ratio, beta)
      call run_kernel(eos, job_curvature, n, np, s, t, p, ss, st, tt, sp, tp)
      ratio = ratio/beta
      if (quantity%code == eos_cabbeling%code) then
         x = -(tt + ratio*(2*st + ratio*ss))/rho
      else
         x = -(tp + ratio*sp)/rho
      end if
   end subroutine from_curvature

   pure subroutine spread_out(n, np, p, row)
      integer, intent(in) :: n, np
      real(wp), intent(in) :: p(np)
      real(wp), intent(out) :: row(n)
      if (np == n) then
         row = p
      else
         row = p(1)
      end if
   end subroutine spread_out

   pure subroutine add(n, constant, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: constant
      real(wp), intent(inout) :: x(n)
      integer :: i
      !GCC$ vector
      do i = 1, n
         x(i) = x(i) + constant
      end do
   end subroutine add

   pure subroutine add_to_both(n, constant, x, y)
      integer, intent(in) :: n
      real(wp), intent(in) :: constant
      real(wp), intent(inout) :: x(n), y(n)
      integer :: i
      !GCC$ vector
      do i = 1, n
         x(i) = x(i) + constant
         y(i) = y(i) + constant
      end do
   end subroutine add_to_both

   pure real(wp) function given_or(default, given)
      real(wp), intent(in) :: default
      real(wp), intent(in), optional :: given
      given_or = default
      if (present(given)) given_or = given
   end function given_or

end module eosf_quantities
