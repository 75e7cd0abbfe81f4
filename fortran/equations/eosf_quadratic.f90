!> Idealised equations: density of at most second order, with
!> coefficients set at run time. Each function here takes its parameters
!> as one optional array, in the order that its comment gives.
module eosf_quadratic
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, pa_per_dbar, standard_sa, teos10_cp0
   use eosf_integrals, only: log_ratio
   use eosf_kernels, only: traits_t
   implicit none
   private
   public :: linear, linear_mitgcm, linear_mom6, linear_mpas
   public :: nemo_seos, roquet2

   !> rho0 plus terms in s - s0, t - t0 and p (dbar), named by variable.
   type, extends(eos_t), public :: quadratic_t
      private
      real(wp) :: rho0 = 0, s0 = 0, t0 = 0
      real(wp) :: s = 0, t = 0, p = 0
      real(wp) :: ss = 0, st = 0, tt = 0, sp = 0, tp = 0
      type(traits_t) :: facts = traits_t()
   contains
      procedure :: traits
      procedure :: kernel_density
      procedure :: kernel_expansion
      procedure :: kernel_curvature
      procedure :: kernel_integral
   end type quadratic_t

   type(traits_t), parameter :: teos10_variables = &
      traits_t(standard_salinity=standard_sa, cp0=teos10_cp0)

   !> Roquet, Madec, Brodeau and Nycander (2015, J. Phys. Oceanogr. 45,
   !> 2564): coefficients of s, t, ss, st, tt, s*depth and t*depth.
   real(wp), parameter, public, dimension(7) :: &
      linear_set = [7.718e-1_wp, -1.775e-1_wp, &
         0.0_wp, 0.0_wp, 0.0_wp, 0.0_wp, 0.0_wp], &
      cabbeling_set = [7.718e-1_wp, -8.44e-2_wp, &
         0.0_wp, 0.0_wp, -4.561e-3_wp, 0.0_wp, 0.0_wp], &
      cabbeling_thermobaricity_set = [7.718e-1_wp, -6.51e-2_wp, &
         0.0_wp, 0.0_wp, -5.027e-3_wp, 0.0_wp, -2.5681e-5_wp], &
      freezing_set = [7.718e-1_wp, -4.91e-2_wp, &
         0.0_wp, 0.0_wp, -5.027e-3_wp, 0.0_wp, -2.5681e-5_wp], &
      second_order_set = [8.078e-1_wp, 1.82e-2_wp, -1.115e-4_wp, &
         -2.446e-3_wp, -4.937e-3_wp, -8.241e-6_wp, -2.4677e-5_wp], &
      simplest_realistic_set = [7.7e-1_wp, -4.95e-2_wp, &
         0.0_wp, 0.0_wp, -5.5e-3_wp, 0.0_wp, -2.5e-5_wp]

contains

   !> rho0*(1 - alpha*(t - t0) + beta*(s - s0) + kappa*P), with P in Pa.
   !> Parameters: rho0, alpha, beta, t0, s0, kappa.
   pure type(quadratic_t) function linear(parameters)
      real(wp), intent(in), optional :: parameters(:)
      linear = linear_from([1027.0_wp, 1.7e-4_wp, 7.6e-4_wp, &
         10.0_wp, 35.0_wp, 0.0_wp], parameters)
   end function linear

   pure type(quadratic_t) function linear_mitgcm(parameters)
      real(wp), intent(in), optional :: parameters(:)
      linear_mitgcm = linear_from([999.8_wp, 2.0e-4_wp, 7.4e-4_wp, &
         20.0_wp, 30.0_wp, 0.0_wp], parameters)
   end function linear_mitgcm

   pure type(quadratic_t) function linear_mom6(parameters)
      real(wp), intent(in), optional :: parameters(:)
      linear_mom6 = linear_from([1000.0_wp, 2.0e-4_wp, 8.0e-4_wp, &
         0.0_wp, 0.0_wp, 0.0_wp], parameters)
   end function linear_mom6

   pure type(quadratic_t) function linear_mpas(parameters)
      real(wp), intent(in), optional :: parameters(:)
      linear_mpas = linear_from([1000.0_wp, 2.0e-4_wp, 8.0e-4_wp, &
         5.0_wp, 35.0_wp, 0.0_wp], parameters)
   end function linear_mpas

   pure function linear_from(defaults, parameters) result(eos)
      real(wp), intent(in) :: defaults(:)
      real(wp), intent(in), optional :: parameters(:)
      type(quadratic_t) :: eos
      type(traits_t) :: facts
      facts = chosen(traits_t(), defaults, parameters)
      associate (v => facts%parameters)
         eos = quadratic_t(rho0=v(1), t=-v(1)*v(2), s=v(1)*v(3), &
            t0=v(4), s0=v(5), p=v(1)*v(6)*pa_per_dbar, facts=facts)
      end associate
   end function linear_from

   !> NEMO's simplified equation, after Vallis (2006), in metres.
   !> Parameters: a0, b0, lambda1, lambda2, mu1, mu2, nu, rho0.
   pure type(quadratic_t) function nemo_seos(parameters)
      real(wp), intent(in), optional :: parameters(:)
      type(traits_t) :: facts
      facts = chosen(teos10_variables, [0.16550_wp, 0.76554_wp, &
         5.9520e-2_wp, 7.4914e-4_wp, 1.4970e-4_wp, 1.1090e-5_wp, &
         2.4341e-3_wp, 1026.0_wp], parameters)
      associate (v => facts%parameters)
         nemo_seos = quadratic_t(rho0=v(8), s0=35, t0=10, st=-v(7), &
            t=-v(1), tt=-v(1)*v(3)/2, tp=-v(1)*v(5), &
            s=v(2), ss=-v(2)*v(4)/2, sp=-v(2)*v(6), facts=facts)
      end associate
   end function nemo_seos

   !> One of the six sets above, in metres. Parameter: rho0.
   pure type(quadratic_t) function roquet2(set, parameters)
      real(wp), intent(in) :: set(7)
      real(wp), intent(in), optional :: parameters(:)
      type(traits_t) :: facts
      facts = chosen(teos10_variables, [1024.6_wp], parameters)
      roquet2 = quadratic_t(rho0=facts%parameters(1), s=set(1), &
         t=set(2), ss=set(3), st=set(4), tt=set(5), sp=set(6), &
         tp=set(7), facts=facts)
   end function roquet2

   !> `base`, with the parameters given and the defaults of the rest.
   pure type(traits_t) function chosen(base, defaults, parameters)
      type(traits_t), intent(in) :: base
      real(wp), intent(in) :: defaults(:)
      real(wp), intent(in), optional :: parameters(:)
      integer :: n
      chosen = base
      chosen%n_parameters = size(defaults)
      chosen%parameters(:size(defaults)) = defaults
      if (.not. present(parameters)) return
      n = min(size(defaults), size(parameters))
      chosen%parameters(:n) = parameters(:n)
   end function chosen

   pure type(traits_t) function traits(self)
      class(quadratic_t), intent(in) :: self
      traits = self%facts
   end function traits

   pure subroutine kernel_density(self, n, s, t, p, rho)
      class(quadratic_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: rho(n)
      real(wp) :: ds, dt
      integer :: i
      do i = 1, n
         ds = s(i) - self%s0
         dt = t(i) - self%t0
         rho(i) = self%rho0 + (self%p*p(i) &
            + ds*(self%s + self%ss*ds + self%st*dt + self%sp*p(i)) &
            + dt*(self%t + self%tt*dt + self%tp*p(i)))
      end do
   end subroutine kernel_density

   pure subroutine kernel_expansion( &
      self, n, s, t, p, rho, alpha, beta, kappa)
      class(quadratic_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n), kappa(n)
      real(wp) :: ds, dt, volume
      integer :: i
      call kernel_density(self, n, s, t, p, rho)
      do i = 1, n
         ds = s(i) - self%s0
         dt = t(i) - self%t0
         volume = 1/rho(i)
         alpha(i) = -volume &
            *(self%t + 2*self%tt*dt + self%st*ds + self%tp*p(i))
         beta(i) = volume &
            *(self%s + 2*self%ss*ds + self%st*dt + self%sp*p(i))
         kappa(i) = volume*(1/pa_per_dbar) &
            *(self%p + self%sp*ds + self%tp*dt)
      end do
   end subroutine kernel_expansion

   pure subroutine kernel_curvature(self, n, s, t, p, ss, st, tt, sp, tp)
      class(quadratic_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: zero(n)  ! or NaN, where the water is
      zero = 0*(s + t + p)
      ss = zero + 2*self%ss
      st = zero + self%st
      tt = zero + 2*self%tt
      sp = zero + self%sp/pa_per_dbar
      tp = zero + self%tp/pa_per_dbar
   end subroutine kernel_curvature

   !> Density is linear in pressure, so this is a logarithm.
   pure subroutine kernel_integral(self, n, s, t, p1, p2, integral)
      class(quadratic_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p1(n), p2(n)
      real(wp), intent(out) :: integral(n)
      real(wp) :: middle(n), change
      integer :: i

      call kernel_density(self, n, s, t, (p1 + p2)/2, middle)
      do i = 1, n
         integral(i) = (p2(i) - p1(i))*pa_per_dbar/middle(i)
         change = (p2(i) - p1(i))/middle(i)*(self%p &
            + self%sp*(s(i) - self%s0) + self%tp*(t(i) - self%t0))
         if (abs(change) > epsilon(change)) then
            integral(i) = integral(i)*log_ratio(change, 2.0_wp)/change
         end if
      end do
   end subroutine kernel_integral

end module eosf_quadratic
