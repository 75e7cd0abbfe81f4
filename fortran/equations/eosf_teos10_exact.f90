!> The density of the TEOS-10 Gibbs function g, in Absolute Salinity and
!> Conservative Temperature: the truth that the fits approximate.
!>
!> Derivatives follow from three identities. Potential enthalpy h(s, pt)
!> is cp0*ct; g_t(s, t, p) equals g_t(s, pt, 0); volume is g_p(s, t, p).
module eosf_teos10_exact
   use eosf_base, only: eos_t
   use eosf_constants, only: wp, celsius_zero, pa_per_dbar, &
      standard_sa, teos10_cp0
   ! allow(use-all)
   use eosf_gibbs
   use eosf_kernels, only: box_t, traits_t
   use eosf_teos10, only: kernel_pt_from_ct, kernel_pt_from_t, &
      kernel_t_from_ct, t_from_ct
   implicit none
   private
   public :: rho

   type, extends(eos_t), public :: equation_t
   contains
      procedure :: traits
      procedure :: kernel_density
      procedure :: kernel_expansion
      procedure :: kernel_curvature
   end type equation_t

   !> Slopes of pt, t and g_p by s, ct and p (per dbar), in that order.
   type :: slopes_t
      real(wp) :: pt(3), t(3), volume(3)
   end type slopes_t

contains

   elemental real(wp) function rho(s, t, p)
      real(wp), intent(in) :: s, t, p
      rho = rho_t_exact(s, t_from_ct(s, t, p), p)
   end function rho

   pure type(traits_t) function traits(self)
      class(equation_t), intent(in) :: self
      associate (unused => self)
         traits = traits_t(box_t(t=[-6, 40]), standard_sa, teos10_cp0)
      end associate
   end function traits

   pure subroutine kernel_density(self, n, s, t, p, rho)
      class(equation_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: rho(n)
      real(wp) :: in_situ(n)
      associate (unused => self)
         call kernel_t_from_ct(n, s, t, p, in_situ)
         call kernel_specvol(n, s, in_situ, p, rho)
         rho = 1/rho
      end associate
   end subroutine kernel_density

   pure subroutine kernel_expansion( &
      self, n, s, t, p, rho, alpha, beta, kappa)
      class(equation_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: rho(n), alpha(n), beta(n), kappa(n)
      real(wp) :: pt(n), in_situ(n), top(n, 9), here(n, 9)
      type(slopes_t) :: by
      integer :: i

      associate (unused => self)
         call adiabat(n, s, t, p, pt, in_situ, top, here)
      end associate
      do i = 1, n
         by = slopes(pt(i), top(i, :), here(i, :))
         rho(i) = 1/(here(i, g_p)*(1/pa_per_dbar))
         beta(i) = -by%volume(1)/here(i, g_p)
         alpha(i) = by%volume(2)/here(i, g_p)
         kappa(i) = -by%volume(3)/(here(i, g_p)*pa_per_dbar)
      end do
   end subroutine kernel_expansion

   pure subroutine kernel_curvature(self, n, s, t, p, ss, st, tt, sp, tp)
      class(equation_t), intent(in) :: self
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), t(n), p(n)
      real(wp), intent(out) :: ss(n), st(n), tt(n), sp(n), tp(n)
      real(wp) :: pt(n), in_situ(n)
      real(wp), dimension(n, 9) :: top, here, top3, here3
      type(slopes_t) :: by
      integer :: i

      associate (unused => self)
         call adiabat(n, s, t, p, pt, in_situ, top, here)
      end associate
      call higher_derivatives(n, s, pt, 0*p, top3)
      call higher_derivatives(n, s, in_situ, p, here3)
      do i = 1, n
         by = slopes(pt(i), top(i, :), here(i, :))
         ss(i) = second(1, 1)
         st(i) = second(1, 2)
         tt(i) = second(2, 2)
         sp(i) = second(1, 3)/pa_per_dbar
         tp(i) = second(2, 3)/pa_per_dbar
      end do

   contains

      !> The derivative of density by variables a and b, a <= b, a < 3.
      pure real(wp) function second(a, b)
         integer, intent(in) :: a, b
         real(wp) :: kelvin, pt_ab, t_ab, v_ab, v

         associate (g0 => top(i, :), h0 => top3(i, :), &
                    g => here(i, :), h => here3(i, :))
            kelvin = celsius_zero + pt(i)
            pt_ab = along(a, b, by%pt, h0(g_ss) - kelvin*h0(g_sst), &
               -kelvin*h0(g_stt), -g0(g_tt) - kelvin*h0(g_ttt), &
               0.0_wp, 0.0_wp)/(kelvin*g0(g_tt))
            t_ab = (g0(g_tt)*pt_ab + along(a, b, by%pt, h0(g_sst), &
               h0(g_stt), h0(g_ttt), 0.0_wp, 0.0_wp) &
               - along(a, b, by%t, h(g_sst), h(g_stt), h(g_ttt), &
                       h(g_stp), h(g_ttp)))/g(g_tt)
            v_ab = g(g_tp)*t_ab + along(a, b, by%t, h(g_ssp), &
               h(g_stp), h(g_ttp), h(g_spp), h(g_tpp))
            v = g(g_p)
         end associate
         second = pa_per_dbar*(2*by%volume(a)*by%volume(b)/v - v_ab)/v**2
      end function second

   end subroutine kernel_curvature

   !> The part of f's derivative by a and b that comes from its own second
   !> derivatives, where its temperature moves at the rates dt.
   pure real(wp) function along(a, b, dt, f_ss, f_st, f_tt, f_sp, f_tp)
      integer, intent(in) :: a, b
      real(wp), intent(in) :: dt(3), f_ss, f_st, f_tt, f_sp, f_tp
      along = f_tt*dt(a)*dt(b)
      if (a == 1) along = along + f_st*dt(b)
      if (b == 1) along = along + f_st*dt(a) + f_ss
      if (b == 3) along = along + f_tp*dt(a)
      if (b == 3 .and. a == 1) along = along + f_sp
   end function along

   !> The Gibbs function's derivatives at both ends of a parcel's adiabat.
   pure subroutine adiabat(n, s, ct, p, pt, in_situ, top, here)
      integer, intent(in) :: n
      real(wp), intent(in) :: s(n), ct(n), p(n)
      real(wp), intent(out) :: pt(n), in_situ(n), top(n, 9), here(n, 9)
      real(wp) :: surface(n)
      surface = 0
      call kernel_pt_from_ct(n, s, ct, pt)
      call kernel_pt_from_t(n, s, pt, surface, p, in_situ)
      call lower_derivatives(n, s, pt, surface, top)
      call lower_derivatives(n, s, in_situ, p, here)
   end subroutine adiabat

   pure type(slopes_t) function slopes(pt, top, here) result(by)
      real(wp), intent(in) :: pt, top(:), here(:)
      real(wp) :: kelvin, heat_capacity

      kelvin = celsius_zero + pt
      heat_capacity = -kelvin*top(g_tt)
      by%pt(1) = (kelvin*top(g_st) - top(g_s))/heat_capacity
      by%pt(2) = teos10_cp0/heat_capacity
      by%pt(3) = 0
      by%t(1) = (top(g_tt)*by%pt(1) + top(g_st) - here(g_st))/here(g_tt)
      by%t(2) = top(g_tt)*by%pt(2)/here(g_tt)
      by%t(3) = -here(g_tp)/here(g_tt)
      by%volume = here(g_tp)*by%t
      by%volume(1) = by%volume(1) + here(g_sp)
      by%volume(3) = by%volume(3) + here(g_pp)
   end function slopes

end module eosf_teos10_exact
