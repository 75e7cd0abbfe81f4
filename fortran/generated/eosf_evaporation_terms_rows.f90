! Generated from fortran/thermodynamics/tables/evaporation.toml.
! Change that, and run `make generate`.
module eosf_evaporation_terms_rows
   use eosf_constants, only: wp
   implicit none
   private
   public :: latent_heat, latent_heat_row
   real(wp), parameter :: c1 = 2499065.844825125_wp, &
      c2 = -2274.2002289579686_wp, c3 = 0.011839259388890093_wp, &
      c4 = -0.018859476289567655_wp, c5 = 0.00022387919286586384_wp, &
      c6 = -3.157784479710331e-06_wp, c7 = 2.492788587296814e-08_wp, &
      c8 = -0.024364744726022246_wp, c9 = 0.181008812843172_wp, &
      c10 = -0.010893978629045524_wp, c11 = 2.9245649040680452e-05_wp, &
      c12 = 5.213374397995326e-06_wp, c13 = -3.68145816001851e-08_wp, &
      c14 = 4.144242298299675_wp, c15 = -4.125395646798059_wp, &
      c16 = 0.039179872635143484_wp, c17 = -0.0005991602619834439_wp, &
      c18 = 1.7470775317600095e-06_wp, c19 = 4.680858589009433_wp, &
      c20 = 0.07298076179582466_wp, c21 = -0.001570010092636948_wp, &
      c22 = 4.605885864966949e-05_wp, c23 = -1.9495148667570499_wp, &
      c24 = 0.016444300439297045_wp, c25 = -0.0003119835646735811_wp, &
      c26 = 0.11850639273223537_wp, c27 = 0.0001062502295970187_wp, &
      c28 = -0.003129794711099247_wp
contains

   pure subroutine latent_heat_row(n, s_in, t_in, x)
      integer, intent(in) :: n
      real(wp), intent(in) :: s_in(n), t_in(n)
      real(wp), intent(out) :: x(n)
      real(wp) :: s, t, w1
      integer :: i
      !GCC$ vector
      do i = 1, n
         s = s_in(i)
         t = t_in(i)
         w1 = sqrt(s)
         x(i) = c1 + t*(c2 + t*(c3 + t*(c4 + t*(c5 + t*(c6 + t*c7))))) &
            + w1*(c8 + t*(c9 + t*(c10 + t*(c11 + t*(c12 + t*c13)))) &
            + w1*(c14 + t*(c15 + t*(c16 + t*(c17 + t*c18))) + w1*(c19 &
            + t*(c20 + t*(c21 + t*c22)) + w1*(c23 + t*(c24 + t*c25) &
            + w1*(c26 + t*c27 + w1*c28)))))
      end do
   end subroutine latent_heat_row

   pure function latent_heat(n, s, t)
      integer, intent(in) :: n
      real(wp), intent(in), dimension(n) :: s, t
      real(wp) :: latent_heat(n)
      call latent_heat_row(n, s, t, latent_heat)
   end function latent_heat

end module eosf_evaporation_terms_rows
