!> The TEOS-10 Gibbs function of seawater (IOC, SCOR and IAPSO 2010), and
!> what follows from it at in-situ temperature t (degC). sa is Absolute
!> Salinity in g/kg and p sea pressure in dbar.
module eosf_gibbs
   use eosf_constants, only: wp, nan, celsius_zero, pa_per_dbar, &
      teos10_su
   use eosf_terms, only: term_t, scaling_t, by_pressure
   implicit none
   private
   public :: gibbs, rho_t_exact, specvol_t_exact, enthalpy_t_exact
   public :: sound_speed_t_exact, kernel_gibbs, kernel_specvol
   public :: kernel_enthalpy, kernel_sound_speed
   public :: lower_derivatives, higher_derivatives

   type(scaling_t), parameter, public :: scaling = &
      scaling_t(s=1/teos10_su, t=0.025_wp, p=1.0e-4_wp)

   !> Pure water (terms with s = 0) and salt, in J/kg.
   type(term_t), parameter, public :: table(*) = [ &
      term_t(1, 0, 0, 0,  101.342743139674_wp), &
      term_t(1, 0, 1, 0,  5.90578347909402_wp), &
      term_t(1, 0, 2, 0, -12357.785933039_wp), &
      term_t(1, 0, 3, 0,  736.741204151612_wp), &
      term_t(1, 0, 4, 0, -148.185936433658_wp), &
      term_t(1, 0, 5, 0,  58.0259125842571_wp), &
      term_t(1, 0, 6, 0, -18.9843846514172_wp), &
      term_t(1, 0, 7, 0,  3.05081646487967_wp), &
      term_t(1, 2, 0, 0,  1416.27648484197_wp), &
      term_t(1, 2, 1, 0,  168.072408311545_wp), &
      term_t(1, 2, 2, 0,  880.031352997204_wp), &
      term_t(1, 2, 3, 0, -225.267649263401_wp), &
      term_t(1, 2, 4, 0,  91.4260447751259_wp), &
      term_t(1, 2, 5, 0, -21.6603240875311_wp), &
      term_t(1, 2, 6, 0,  2.13016970847183_wp), &
      term_t(1, 3, 0, 0, -2432.14662381794_wp), &
      term_t(1, 3, 1, 0, -493.407510141682_wp), &
      term_t(1, 3, 2, 0, -43.0664675978042_wp), &
      term_t(1, 3, 3, 0, -10.0227370861875_wp), &
      term_t(1, 3, 4, 0,  0.875600661808945_wp), &
      term_t(1, 4, 0, 0,  2025.80115603697_wp), &
      term_t(1, 4, 1, 0,  543.835333000098_wp), &
      term_t(1, 4, 2, 0, -68.5572509204491_wp), &
      term_t(1, 4, 3, 0,  49.3667694856254_wp), &
      term_t(1, 4, 4, 0, -17.1397577419788_wp), &
      term_t(1, 4, 5, 0,  2.49697009569508_wp), &
      term_t(1, 5, 0, 0, -1091.66841042967_wp), &
      term_t(1, 5, 1, 0, -196.028306689776_wp), &
      term_t(1, 6, 0, 0,  374.60123787784_wp), &
      term_t(1, 6, 1, 0,  36.7571622995805_wp), &
      term_t(1, 7, 0, 0, -48.5891069025409_wp), &
      term_t(1, 0, 0, 1,  100015.695367145_wp), &
      term_t(1, 0, 1, 1, -270.983805184062_wp), &
      term_t(1, 0, 2, 1,  1455.0364540468_wp), &
      term_t(1, 0, 3, 1, -672.50778314507_wp), &
      term_t(1, 0, 4, 1,  397.968445406972_wp), &
      term_t(1, 0, 5, 1, -194.618310617595_wp), &
      term_t(1, 0, 6, 1,  63.5113936641785_wp), &
      term_t(1, 0, 7, 1, -9.63108119393062_wp), &
      term_t(1, 2, 0, 1, -3310.49154044839_wp), &
      term_t(1, 2, 1, 1,  729.116529735046_wp), &
      term_t(1, 2, 2, 1, -860.764303783977_wp), &
      term_t(1, 2, 3, 1,  694.244814133268_wp), &
      term_t(1, 2, 4, 1, -297.728741987187_wp), &
      term_t(1, 3, 0, 1,  199.459603073901_wp), &
      term_t(1, 3, 1, 1, -175.292041186547_wp), &
      term_t(1, 3, 2, 1,  383.058066002476_wp), &
      term_t(1, 3, 3, 1, -460.319931801257_wp), &
      term_t(1, 3, 4, 1,  234.565187611355_wp), &
      term_t(1, 4, 0, 1, -54.7919133532887_wp), &
      term_t(1, 4, 1, 1, -22.6683558512829_wp), &
      term_t(1, 5, 0, 1,  36.0284195611086_wp), &
      term_t(1, 0, 0, 2, -2544.5765420363_wp), &
      term_t(1, 0, 1, 2,  776.153611613101_wp), &
      term_t(1, 0, 2, 2, -756.558385769359_wp), &
      term_t(1, 0, 3, 2,  499.360390819152_wp), &
      term_t(1, 0, 4, 2, -301.815380621876_wp), &
      term_t(1, 0, 5, 2,  120.520654902025_wp), &
      term_t(1, 0, 6, 2, -22.2897317140459_wp), &
      term_t(1, 2, 0, 2,  384.794152978599_wp), &
      term_t(1, 2, 1, 2, -343.956902961561_wp), &
      term_t(1, 2, 2, 2,  337.409530269367_wp), &
      term_t(1, 2, 3, 2, -204.889641964903_wp), &
      term_t(1, 2, 4, 2,  74.726141138756_wp), &
      term_t(1, 3, 0, 2, -52.2940909281335_wp), &
      term_t(1, 3, 1, 2,  83.1923927801819_wp), &
      term_t(1, 3, 2, 2, -54.1917262517112_wp), &
      term_t(1, 4, 0, 2, -4.08193978912261_wp), &
      term_t(1, 0, 0, 3,  284.517778446287_wp), &
      term_t(1, 0, 1, 3, -196.51255088122_wp), &
      term_t(1, 0, 2, 3,  273.479662323528_wp), &
      term_t(1, 0, 3, 3, -239.545330654412_wp), &
      term_t(1, 0, 4, 3,  152.196371733841_wp), &
      term_t(1, 0, 5, 3, -55.2723052340152_wp), &
      term_t(1, 0, 6, 3,  8.17060541818112_wp), &
      term_t(1, 2, 0, 3, -96.5324320107458_wp), &
      term_t(1, 2, 1, 3,  124.687671116248_wp), &
      term_t(1, 2, 2, 3, -178.314556207638_wp), &
      term_t(1, 2, 3, 3,  113.561697840594_wp), &
      term_t(1, 2, 4, 3, -36.4872919001588_wp), &
      term_t(1, 3, 0, 3,  68.0444942726459_wp), &
      term_t(1, 3, 1, 3, -29.483064349429_wp), &
      term_t(1, 3, 2, 3,  25.6398487389914_wp), &
      term_t(1, 4, 0, 3, -30.1755111971161_wp), &
      term_t(1, 0, 0, 4, -33.3146754253611_wp), &
      term_t(1, 0, 1, 4,  28.9796526294175_wp), &
      term_t(1, 0, 2, 4, -55.5604063817218_wp), &
      term_t(1, 0, 3, 4,  48.8012518593872_wp), &
      term_t(1, 0, 4, 4, -26.3748377232802_wp), &
      term_t(1, 0, 5, 4,  6.48190668077221_wp), &
      term_t(1, 2, 0, 4,  15.8408172766824_wp), &
      term_t(1, 2, 1, 4, -31.656964386073_wp), &
      term_t(1, 2, 2, 4,  44.2040358308_wp), &
      term_t(1, 2, 3, 4, -11.1282734326413_wp), &
      term_t(1, 3, 0, 4, -3.41251932441282_wp), &
      term_t(1, 0, 0, 5,  4.20263108803084_wp), &
      term_t(1, 0, 1, 5, -2.13290083518327_wp), &
      term_t(1, 0, 2, 5,  4.34420671917197_wp), &
      term_t(1, 0, 3, 5, -1.66307106208905_wp), &
      term_t(1, 2, 0, 5, -2.62480156590992_wp), &
      term_t(1, 2, 1, 5,  7.04658803315449_wp), &
      term_t(1, 2, 2, 5, -7.92001547211682_wp), &
      term_t(1, 0, 0, 6, -0.546428511471039_wp)]

   !> The rest is u*log(sqrt(u))*(c(0) + c(1)*y). It is linear in absolute
   !> temperature, so it drops out of enthalpy and of adiabats.
   real(wp), parameter :: c(0:1) = &
      [5812.81456626732_wp, 851.226734946706_wp]

   !> Columns of lower_derivatives and of higher_derivatives.
   integer, parameter, public :: g_0 = 1, g_s = 2, g_t = 3, g_p = 4, &
      g_st = 5, g_tt = 6, g_sp = 7, g_tp = 8, g_pp = 9
   integer, parameter, public :: g_ss = 1, g_sst = 2, g_ssp = 3, &
      g_stt = 4, g_stp = 5, g_spp = 6, g_ttt = 7, g_ttp = 8, g_tpp = 9
   integer, parameter :: lower_orders(3, 9) = reshape([ &
      0, 0, 0,  1, 0, 0,  0, 1, 0,  0, 0, 1, &
      1, 1, 0,  0, 2, 0,  1, 0, 1,  0, 1, 1,  0, 0, 2], [3, 9])
   integer, parameter :: higher_orders(3, 9) = reshape([ &
      2, 0, 0,  2, 1, 0,  2, 0, 1, &
      1, 2, 0,  1, 1, 1,  1, 0, 2, &
      0, 3, 0,  0, 2, 1,  0, 1, 2], [3, 9])

contains

   !> Derivative ns by sa, nt by t and np by pressure (per Pa) of the Gibbs
   !> energy in J/kg. NaN unless the orders add up to 0, 1 or 2.
   elemental real(wp) function gibbs(ns, nt, np, sa, t, p)
      integer, intent(in) :: ns, nt, np
      real(wp), intent(in) :: sa, t, p
      real(wp) :: values(1)
      call kernel_gibbs([ns, nt, np], 1, [sa], [t], [p], values)
      gibbs = values(1)
   end function gibbs

   elemental real(wp) function rho_t_exact(sa, t, p)
      real(wp), intent(in) :: sa, t, p
      rho_t_exact = 1/specvol_t_exact(sa, t, p)
   end function rho_t_exact

   elemental real(wp) function specvol_t_exact(sa, t, p)
      real(wp), intent(in) :: sa, t, p
      real(wp) :: values(1)
      call kernel_specvol(1, [sa], [t], [p], values)
      specvol_t_exact = values(1)
   end function specvol_t_exact

   elemental real(wp) function enthalpy_t_exact(sa, t, p)
      real(wp), intent(in) :: sa, t, p
      real(wp) :: values(1)
      call kernel_enthalpy(1, [sa], [t], [p], values)
      enthalpy_t_exact = values(1)
   end function enthalpy_t_exact

   elemental real(wp) function sound_speed_t_exact(sa, t, p)
      real(wp), intent(in) :: sa, t, p
      real(wp) :: values(1)
      call kernel_sound_speed(1, [sa], [t], [p], values)
      sound_speed_t_exact = values(1)
   end function sound_speed_t_exact

   pure subroutine kernel_gibbs(order, n, sa, t, p, values)
      integer, intent(in) :: order(3), n
      real(wp), intent(in) :: sa(n), t(n), p(n)
      real(wp), intent(out) :: values(n)
      real(wp) :: g(n, 9)
      integer :: column

      values = nan
      if (all(order == higher_orders(:, g_ss))) then
         call higher_derivatives(n, sa, t, p, g)
         values = g(:, g_ss)
      else
         call lower_derivatives(n, sa, t, p, g)
         do column = 1, size(lower_orders, 2)
            if (all(order == lower_orders(:, column))) then
               values = g(:, column)/pa_per_dbar**order(3)
            end if
         end do
      end if
      if (order(3) == 0 .and. order(2) < 2) then
         values = values + logarithmic_term(order(1), order(2), sa, t)
      end if
   end subroutine kernel_gibbs

   !> Its derivatives by salinity are infinite in fresh water.
   elemental real(wp) function logarithmic_term(ns, nt, sa, t) result(g)
      integer, intent(in) :: ns, nt
      real(wp), intent(in) :: sa, t
      real(wp) :: u

      u = sa*scaling%s
      g = merge(c(0) + c(1)*scaling%t*t, c(1)*scaling%t, nt == 0)/2
      select case (ns)
      case (0)
         g = g*u*log(max(u, tiny(u)))
      case (1)
         g = g*(log(u) + 1)*scaling%s
      case default
         g = g*scaling%s/sa
      end select
   end function logarithmic_term

   pure subroutine kernel_specvol(n, sa, t, p, specvol)
      integer, intent(in) :: n
      real(wp), intent(in) :: sa(n), t(n), p(n)
      real(wp), intent(out) :: specvol(n)
      call pressure_derivative(n, sa, t, p, specvol)
      specvol = specvol*(1/pa_per_dbar)
   end subroutine kernel_specvol

   pure subroutine kernel_enthalpy(n, sa, t, p, enthalpy)
      integer, intent(in) :: n
      real(wp), intent(in) :: sa(n), t(n), p(n)
      real(wp), intent(out) :: enthalpy(n)
      real(wp) :: g(n, 9)
      call lower_derivatives(n, sa, t, p, g)
      enthalpy = g(:, g_0) - (celsius_zero + t)*g(:, g_t)
   end subroutine kernel_enthalpy

   pure subroutine kernel_sound_speed(n, sa, t, p, speed)
      integer, intent(in) :: n
      real(wp), intent(in) :: sa(n), t(n), p(n)
      real(wp), intent(out) :: speed(n)
      real(wp) :: g(n, 9)
      call lower_derivatives(n, sa, t, p, g)
      speed = g(:, g_p) &
         *sqrt(g(:, g_tt)/(g(:, g_tp)**2 - g(:, g_tt)*g(:, g_pp)))
   end subroutine kernel_sound_speed

   !> These three leave out the logarithmic term, and are per dbar.
   pure subroutine pressure_derivative(n, s, t, p, values)
      integer, parameter :: parts(2) = 1
      integer, parameter :: orders(3, 1) = by_pressure
      include "polynomial_array.inc"
   end subroutine pressure_derivative

   pure subroutine lower_derivatives(n, s, t, p, values)
      integer, parameter :: parts(2) = 1
      integer, parameter :: orders(3, 9) = lower_orders
      include "polynomial_array.inc"
   end subroutine lower_derivatives

   pure subroutine higher_derivatives(n, s, t, p, values)
      integer, parameter :: parts(2) = 1
      integer, parameter :: orders(3, 9) = higher_orders
      include "polynomial_array.inc"
   end subroutine higher_derivatives

end module eosf_gibbs
