!> Idealised equations: density of at most second order, with
!> coefficients set at run time. Each function here takes its parameters
!> as one optional array, in the order that its comment gives.
module eosf_idealised
   use eosf_constants, only: wp, pa_per_dbar, standard_sa, teos10_cp0
   use eosf_kernels, only: traits_t, with_parameters
   use eosf_quadratic, only: quadratic_t => equation_t
   implicit none
   private
   public :: linear, linear_mitgcm, linear_mom6, linear_mpas
   public :: nemo_seos, roquet2
   public :: vallis06, vallis06_cabbeling, vallis06_thermal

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

   !> Veros's values of the parameters of vallis06.
   real(wp), parameter :: veros(9) = [1024.0_wp, 1.67e-4_wp, &
      7.8e-4_wp, 9.85_wp, 35.0_wp, 1.0e-5_wp, 1.1e-8_wp, 1490.0_wp, 9.81_wp]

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
      facts = with_parameters(traits_t(), defaults, parameters)
      associate (v => facts%parameters)
         eos = quadratic_t(traits=facts, rho0=v(1), t0=v(4), s0=v(5), &
            by_t=-v(1)*v(2), by_s=v(1)*v(3), by_p=v(1)*v(6)*pa_per_dbar)
      end associate
   end function linear_from

   !> NEMO's simplified equation, after Vallis (2006), in metres.
   !> Parameters: a0, b0, lambda1, lambda2, mu1, mu2, nu, rho0, t0, s0.
   pure type(quadratic_t) function nemo_seos(parameters)
      real(wp), intent(in), optional :: parameters(:)
      type(traits_t) :: facts
      facts = with_parameters(teos10_variables, &
         [0.16550_wp, 0.76554_wp, &
         5.9520e-2_wp, 7.4914e-4_wp, 1.4970e-4_wp, 1.1090e-5_wp, &
         2.4341e-3_wp, 1026.0_wp, 10.0_wp, 35.0_wp], parameters)
      associate (v => facts%parameters)
         nemo_seos = quadratic_t(traits=facts, &
            rho0=v(8), s0=v(10), t0=v(9), by_st=-v(7), &
            by_t=-v(1), by_tt=-v(1)*v(3)/2, by_tp=-v(1)*v(5), &
            by_s=v(2), by_ss=-v(2)*v(4)/2, by_sp=-v(2)*v(6))
      end associate
   end function nemo_seos

   !> One of the six sets above, in metres. Parameter: rho0.
   pure type(quadratic_t) function roquet2(set, parameters)
      real(wp), intent(in) :: set(7)
      real(wp), intent(in), optional :: parameters(:)
      type(traits_t) :: facts
      facts = with_parameters(teos10_variables, [1024.6_wp], parameters)
      roquet2 = quadratic_t(traits=facts, rho0=facts%parameters(1), &
         by_s=set(1), by_t=set(2), by_ss=set(3), by_st=set(4), &
         by_tt=set(5), by_sp=set(6), by_tp=set(7))
   end function roquet2

   !> Vallis (2006), in metres. With T = t - t0 and P = rho0*g*depth, it is
   !> rho0*(1 - alpha*(1 + gamma*P)*T - alpha_t*T**2/2 + beta*(s - s0))
   !> + P/c0**2.
   !> Parameters: rho0, alpha, beta, t0, s0, alpha_t, gamma, c0, g.
   pure type(quadratic_t) function vallis06(parameters)
      real(wp), intent(in), optional :: parameters(:)
      vallis06 = vallis_from(veros, parameters)
      associate (v => vallis06%traits%parameters)
         vallis06%by_p = v(1)*v(9)/v(8)**2
         vallis06%by_tp = -v(1)*v(2)*v(7)*v(1)*v(9)
      end associate
   end function vallis06

   !> That without pressure, and so with the first six parameters.
   pure type(quadratic_t) function vallis06_cabbeling(parameters)
      real(wp), intent(in), optional :: parameters(:)
      vallis06_cabbeling = vallis_from(veros(:6), parameters)
   end function vallis06_cabbeling

   !> And that with a beta of 0.
   pure type(quadratic_t) function vallis06_thermal(parameters)
      real(wp), intent(in), optional :: parameters(:)
      vallis06_thermal = &
         vallis_from([veros(:2), 0.0_wp, veros(4:6)], parameters)
   end function vallis06_thermal

   pure function vallis_from(defaults, parameters) result(eos)
      real(wp), intent(in) :: defaults(:)
      real(wp), intent(in), optional :: parameters(:)
      type(quadratic_t) :: eos
      type(traits_t) :: facts
      facts = with_parameters(traits_t(), defaults, parameters)
      associate (v => facts%parameters)
         eos = quadratic_t(traits=facts, rho0=v(1), t0=v(4), s0=v(5), &
            by_t=-v(1)*v(2), by_s=v(1)*v(3), by_tt=-v(1)*v(6)/2)
      end associate
   end function vallis_from

end module eosf_idealised
