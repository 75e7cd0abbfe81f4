!> The single-valued quantities, derived from any equation's kernels.
module eosf_quantities
   use eosf_constants, only: wp, chunk, nan
   use eosf_kernels, only: kernels_t, traits_t
   implicit none
   private
   public :: compute

   type, public :: quantity_t
      private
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

contains

   !> At most `chunk` points. NaN where the quantity has no meaning for the equation.
   pure subroutine compute(eos, quantity, n, s, t, p, values)
      class(kernels_t), intent(in) :: eos
      type(quantity_t), intent(in) :: quantity
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: values(n)

      select case (quantity%code)
      case (eos_rho%code)
         call eos%kernel_density(n, s, t, p, values)
      case (eos_specvol%code)
         call eos%kernel_density(n, s, t, p, values)
         values = 1/values
      case (eos_sigma%code)
         call eos%kernel_density(n, s, t, p, values)
         values = values - 1000
      case (eos_alpha%code:eos_sound_speed%code)
         call from_expansion(eos, quantity, n, s, t, p, values)
      case (eos_cabbeling%code, eos_thermobaric%code)
         call from_curvature(eos, quantity, n, s, t, p, values)
      case (eos_dynamic_enthalpy%code, eos_enthalpy%code)
         call from_integral(eos, quantity, n, s, t, p, values)
      case default
         values = nan
      end select
   end subroutine compute

   pure subroutine from_expansion(eos, quantity, n, s, t, p, values)
      class(kernels_t), intent(in) :: eos
      type(quantity_t), intent(in) :: quantity
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: values(n)
      real(wp) :: rho(n), alpha(n), beta(n), kappa(n), lapse_rate(n)

      call eos%kernel_expansion(n, s, t, p, rho, alpha, beta, kappa)
      select case (quantity%code)
      case (eos_alpha%code)
         values = alpha
      case (eos_beta%code)
         values = beta
      case default
         call eos%kernel_lapse_rate(n, s, t, p, lapse_rate)
         values = kappa - alpha*lapse_rate
         if (quantity%code == eos_sound_speed%code) then
            values = 1/sqrt(merge(rho*values, nan, values > 0))
         end if
      end select
   end subroutine from_expansion

   !> McDougall (1987): how alpha changes along a neutral direction.
   pure subroutine from_curvature(eos, quantity, n, s, t, p, values)
      class(kernels_t), intent(in) :: eos
      type(quantity_t), intent(in) :: quantity
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: values(n)
      real(wp), dimension(n) :: rho, alpha, beta, kappa, ratio
      real(wp), dimension(n) :: ss, st, tt, sp, tp

      call eos%kernel_expansion(n, s, t, p, rho, alpha, beta, kappa)
      call eos%kernel_curvature(n, s, t, p, ss, st, tt, sp, tp)
      ratio = alpha/beta
      if (quantity%code == eos_cabbeling%code) then
         values = -(tt + ratio*(2*st + ratio*ss))/rho
      else
         values = -(tp + ratio*sp)/rho
      end if
   end subroutine from_curvature

   pure subroutine from_integral(eos, quantity, n, s, t, p, values)
      class(kernels_t), intent(in) :: eos
      type(quantity_t), intent(in) :: quantity
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: values(n)
      real(wp), parameter :: surface(chunk) = 0
      type(traits_t) :: traits

      call eos%kernel_integral(n, s, t, surface, p, values)
      if (quantity%code == eos_enthalpy%code) then
         traits = eos%traits()
         values = values + traits%cp0*t
      end if
   end subroutine from_integral

end module eosf_quantities
