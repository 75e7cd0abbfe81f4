!> Compares the forms of each call with its plain one: in real32, in other
!> pressure units, and on single points. Prints each largest relative
!> difference, and then what bad arguments give.
program calls
   use, intrinsic :: iso_fortran_env, only: real32, wp => real64
   ! allow(use-all)
   use eosf
   implicit none
   integer, parameter :: n = 700  ! more than one chunk
   real(wp) :: s(n), t(n), p(n), x(n, 5), y(n, 5)
   real(real32) :: s4(n), t4(n), p4(n), z(n, 5)
   class(eos_t), allocatable :: eos
   character(len=40) :: name
   integer :: i, stat

   call get_command_argument(1, name)
   call eos_select(name, eos, stat)
   if (name == "jmd95") call eos_clamp(eos, [31.0_wp, 36.0_wp], [4.0_wp, 20.0_wp])
   s4 = [(30 + modulo(i, 8), i = 1, n)]
   t4 = [(3 + modulo(i, 23), i = 1, n)]
   p4 = [(8*i, i = 1, n)]
   s = s4
   t = t4
   p = p4

   call eos%rho(s, t, p, x(:, 1))
   call eos%rho(s, t, 0.0_wp, x(:, 2))
   call eos%rho(s, t, p/10, y(:, 1), p_unit=eos_bar)
   call show("bar", 1)
   call eos%rho_pden(s, t, p, y(:, 1), y(:, 2))
   call show("pden", 2)
   call eos%rho_pden(s, t, 1.0e4_wp*p, y(:, 1), y(:, 2), eos_pa)
   call eos%rho_pden(s4, t4, p4, z(:, 1), z(:, 2), eos_dbar)
   call show_both("pden", 2)
   call eos%rho(s, t, 100.0_wp, x(:, 1))
   call eos%rho_pden(s, t, 10.0_wp, y(:, 1), y(:, 2), eos_bar)
   call eos%rho(s4, t4, 1.0e6_wp, z(:, 1), eos_pa)
   call eos%rho(s4, t4, 0, z(:, 2))
   call show_both("level", 2)

   call eos%rho_anomaly(s, t, p, x(:, 1), 1035.0_wp)
   call eos%specvol_anomaly(s, t, p, x(:, 2))
   call eos%rho_anomaly(s, t, 1.0e4_wp*p, y(:, 1), 1035.0_wp, eos_pa)
   call eos%specvol_anomaly(s, t, 1.0e4_wp*p, y(:, 2), p_unit=eos_pa)
   call eos%rho_anomaly(s4, t4, p4, z(:, 1), 1035.0_real32)
   call eos%specvol_anomaly(s4, t4, p4, z(:, 2))
   call show_both("anomalies", 2)
   call eos%rho_anomaly(s, t, p, x(:, 3))
   call eos%specvol_anomaly(s, t, p, x(:, 4), 9.0e-4_wp)
   do i = 1, n
      call eos%rho_anomaly(s(i), t(i), p(i), y(i, 1), 1035.0_wp)
      call eos%specvol_anomaly(s(i), t(i), p(i)/10, y(i, 2), p_unit=eos_bar)
      call eos%rho_anomaly(s(i), t(i), p(i), y(i, 3))
      call eos%specvol_anomaly(s(i), t(i), p(i), y(i, 4), 9.0e-4_wp)
   end do
   call show("point-anomalies", 4)

   call eos%rho_first_derivatives(s, t, p, x(:, 1), x(:, 2), x(:, 3))
   call eos%specvol_first_derivatives(s, t, p, x(:, 4), x(:, 5))
   call eos%rho_first_derivatives(s, t, p/10, y(:, 1), y(:, 2), y(:, 3), eos_bar)
   call eos%specvol_first_derivatives(s, t, p/10, y(:, 4), y(:, 5), eos_bar)
   call eos%rho_first_derivatives(s4, t4, p4, z(:, 1), z(:, 2), z(:, 3))
   call eos%specvol_first_derivatives(s4, t4, p4, z(:, 4), z(:, 5))
   call show_both("slopes", 5)
   call eos%rho(s, t, p, x(:, 4))
   do i = 1, n
      call eos%rho_first_derivatives(s(i), t(i), p(i), y(i, 1), y(i, 2), y(i, 3))
      call eos%rho(s(i), t(i), 1.0e4_wp*p(i), y(i, 4), eos_pa)
   end do
   call show("point-slopes", 4)
   call eos%rho_alpha_beta(s, t, p, x(:, 1), x(:, 2), x(:, 3))
   do i = 1, n
      call eos%rho_alpha_beta(s(i), t(i), p(i), y(i, 1), y(i, 2), y(i, 3))
   end do
   call show("point-expansion", 3)
   call compare_at([eos_rho, eos_sigma, eos_specvol, eos_alpha, eos_beta])
   call compare_at([eos_kappa, eos_cabbeling, eos_thermobaric, eos_dynamic_enthalpy])

   call eos%rho_second_derivatives(s, t, p, &
      x(:, 1), x(:, 2), x(:, 3), x(:, 4), x(:, 5))
   call eos%rho_second_derivatives(s, t, p/10, &
      y(:, 1), y(:, 2), y(:, 3), y(:, 4), y(:, 5), eos_bar)
   call eos%rho_second_derivatives(s4, t4, p4, &
      z(:, 1), z(:, 2), z(:, 3), z(:, 4), z(:, 5))
   call show_both("curvature", 5)
   call eos%layer_rho(s, t, p/2, p, x(:, 1), x(:, 2), 1024.0_wp)
   call eos%layer_specvol(s, t, p/2, p, x(:, 3), x(:, 4))
   call eos%enthalpy_diff(s, t, p/2, p, x(:, 5))
   call eos%layer_rho(s, t, p/20, p/10, y(:, 1), y(:, 2), 1024.0_wp, eos_bar)
   call eos%layer_specvol(s, t, p/20, p/10, y(:, 3), y(:, 4), p_unit=eos_bar)
   call eos%enthalpy_diff(s, t, p/20, p/10, y(:, 5), eos_bar)
   call eos%layer_rho(s4, t4, p4/2, p4, z(:, 1), z(:, 2), 1024.0_wp)
   call eos%layer_specvol(s4, t4, p4/2, p4, z(:, 3), z(:, 4))
   call eos%enthalpy_diff(s4, t4, p4/2, p4, z(:, 5))
   call show_both("layers", 5)

   call eos_select(name, eos, stat)
   call eos%rho(s4, t4, p4, z(:, 3))
   y(:, 3) = z(:, 3)
   call eos%t_from_rho(y(:, 3), s, p, x(:, 1))
   call eos%s_from_rho(y(:, 3), t, p, x(:, 2))
   call eos%t_from_rho(z(:, 3), s4, p4, z(:, 1))
   call eos%s_from_rho(z(:, 3), t4, p4, z(:, 2))
   y(:, :2) = z(:, :2)
   call show("real32-inverses", 2)

   call eos_clamp(eos, [40.0_wp, 0.0_wp], [-2.0_wp, 40.0_wp], stat)
   print *, "refused", stat - eos_bad_limits, eos%at(eos_rho, s(1), t(1), p(1))
   call eos_clamp(eos, [0.0_wp, 40.0_wp], [40.0_wp, -2.0_wp])
   call eos%rho(s, t, p, x(:, 1))
   print *, "spoilt", x(1, 1), eos%at(eos_rho, s(1), t(1), p(1))

contains

   subroutine compare_at(quantities)
      type(eos_quantity_t), intent(in) :: quantities(:)
      integer :: k
      do k = 1, size(quantities)
         call eos%evaluate(quantities(k), s, t, p, x(:, k))
         y(:, k) = eos%at(quantities(k), s, t, p)
      end do
      call show("at", size(quantities))
   end subroutine compare_at

   subroutine show(label, results)
      character(len=*), intent(in) :: label
      integer, intent(in) :: results
      integer :: k
      print *, label, (sum(abs(y(:, k) - x(:, k))) &
         /(sum(abs(x(:, k))) + tiny(x)), k = 1, results)
   end subroutine show

   subroutine show_both(label, results)
      character(len=*), intent(in) :: label
      integer, intent(in) :: results
      call show(label, results)
      y(:, :results) = z(:, :results)
      call show("real32-"//label, results)
   end subroutine show_both

end program calls
