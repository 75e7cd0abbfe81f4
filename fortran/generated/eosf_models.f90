! Generated from python/eosf/_models.
! Change that, and run `make generate`.
module eosf_models
   use eosf_base, only: eos_t, eos_clamp
   use eosf_catalogue, only: eos_select, eos_unknown_name, lower_case
   use eosf_constants, only: wp
   implicit none
   private
   public :: eos_from_model
   integer, parameter, public :: eos_needs_parameters = 3
   real(wp), parameter :: big = huge(1.0_wp)
contains
   !> As eos_select, with the clamps and defaults of a model's selector.
   subroutine eos_from_model(model, selector, eos, stat, parameters)
      character(len=*), intent(in) :: model, selector
      class(eos_t), allocatable, intent(out) :: eos
      integer, intent(out) :: stat
      real(wp), intent(in), optional :: parameters(:)
      character(len=:), allocatable :: key
      key = lower_case(trim(adjustl(model))//":"//adjustl(selector))
      select case (key)
      case ("roms:nonlin_eos")
         call eos_select("roms", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, big], [-2.0_wp, &
            big])
      case ("roms:linear")
         stat = eos_needs_parameters
         if (.not. present(parameters)) return
         call choose("linear", eos, stat, [1027.0_wp, 0.00017_wp, &
            0.00076_wp, 10.0_wp, 35.0_wp, 0.0_wp], parameters)
      case ("scrum:nonlin_eos")
         call eos_select("roms", eos, stat, parameters)
      case ("mom6:linear")
         call choose("linear_mom6", eos, stat, [1000.0_wp, 0.0002_wp, &
            0.0008_wp, 0.0_wp, 0.0_wp, 0.0_wp], parameters)
      case ("mom6:unesco")
         call eos_select("jmd95", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, big], [-big, &
            big])
      case ("mom6:jackett_mcd")
         call eos_select("jmd95", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, big], [-big, &
            big])
      case ("mom6:wright")
         call eos_select("wright97_reduced", eos, stat, parameters)
      case ("mom6:wright_reduced")
         call eos_select("wright97_reduced", eos, stat, parameters)
      case ("mom6:wright_full")
         call eos_select("wright97_full", eos, stat, parameters)
      case ("mom6:jackett_06")
         call eos_select("jackett06_pt", eos, stat, parameters)
      case ("mom6:teos10")
         call eos_select("teos75", eos, stat, parameters)
      case ("mom6:roquet_rho")
         call eos_select("roquet_rho", eos, stat, parameters)
      case ("mom6:nemo")
         call eos_select("roquet_rho", eos, stat, parameters)
      case ("mom6:roquet_spv")
         call eos_select("roquet_spv", eos, stat, parameters)
      case ("mitgcm:linear")
         call choose("linear_mitgcm", eos, stat, [999.8_wp, 0.0002_wp, &
            0.00074_wp, 20.0_wp, 30.0_wp, 0.0_wp], parameters)
      case ("mitgcm:jmd95z")
         call eos_select("jmd95", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, big], [-big, &
            big])
      case ("mitgcm:jmd95p")
         call eos_select("jmd95", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, big], [-big, &
            big])
      case ("mitgcm:unesco")
         call eos_select("unesco_mitgcm", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, big], [-big, &
            big])
      case ("mitgcm:mdjwf")
         call eos_select("mdjwf03_mitgcm", eos, stat, parameters)
      case ("mitgcm:teos10")
         call eos_select("teos48", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, big], [-big, &
            big])
      case ("nemo:ln_teos10")
         call eos_select("nemo_teos10", eos, stat, parameters)
      case ("nemo:ln_eos80")
         call eos_select("nemo_eos80", eos, stat, parameters)
      case ("nemo:ln_seos")
         call choose("nemo_seos", eos, stat, [0.1655_wp, 0.76554_wp, &
            0.05952_wp, 0.00074914_wp, 0.0001497_wp, 1.109e-05_wp, &
            0.0024341_wp, 1026.0_wp, 10.0_wp, 35.0_wp], parameters)
      case ("pop2:mwjf", "pop:mwjf")
         call eos_select("mdjwf03", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, 999.0_wp], &
            [-2.0_wp, 999.0_wp])
      case ("pop2:jmcd", "pop:jmcd")
         call eos_select("jmd95", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, 42.0_wp], &
            [-2.0_wp, 40.0_wp])
      case ("pop2:linear", "pop:linear")
         call choose("linear", eos, stat, [1025.022_wp, &
            0.0002487751482407207_wp, 0.0007453498559055319_wp, &
            19.0_wp, 35.0_wp, 0.0_wp], parameters)
      case ("mpas-ocean:jm", "mpas:jm")
         call eos_select("jmd95", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, 42.0_wp], &
            [-2.0_wp, 40.0_wp])
      case ("mpas-ocean:wright", "mpas:wright")
         call eos_select("wright97_reduced", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [28.0_wp, 38.0_wp], &
            [-3.0_wp, 30.0_wp])
      case ("mpas-ocean:linear", "mpas:linear")
         call choose("linear_mpas", eos, stat, [1000.0_wp, 0.0002_wp, &
            0.0008_wp, 5.0_wp, 35.0_wp, 0.0_wp], parameters)
      case ("croco:split_eos")
         call eos_select("croco_split", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, big], [-big, &
            big])
      case ("croco:nonlin_eos")
         call choose("croco_nonlin", eos, stat, [1025.0_wp], &
            parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, big], [-big, &
            big])
      case ("croco:linear")
         stat = eos_needs_parameters
         if (.not. present(parameters)) return
         call choose("linear", eos, stat, [1027.0_wp, &
            0.0001655306718597858_wp, 0.0007594936708860759_wp, &
            10.0_wp, 35.0_wp, 0.0_wp], parameters)
      case ("fesom2:state_equation=1", "fesom2:1", &
         "fesom:state_equation=1", "fesom:1")
         call eos_select("roms", eos, stat, parameters)
      case ("fesom2:state_equation=0", "fesom2:0", &
         "fesom:state_equation=0", "fesom:0")
         call choose("linear", eos, stat, [1030.0_wp, &
            0.0001941747572815534_wp, 0.0007766990291262136_wp, &
            20.0_wp, 34.0_wp, 0.0_wp], parameters)
      case ("mom5:eos_preteos10")
         call eos_select("jackett06_ct", eos, stat, parameters)
      case ("mom5:eos_teos10")
         call eos_select("teos48", eos, stat, parameters)
      case ("mom5:eos_linear")
         call choose("linear", eos, stat, [1035.0_wp, &
            0.0002463768115942029_wp, 0.0_wp, 0.0_wp, 0.0_wp, 0.0_wp], &
            parameters)
      case ("oceananigans:teos10equationofstate")
         call eos_select("roquet_rho", eos, stat, parameters)
      case ("oceananigans:roquetequationofstate(:linear)")
         call choose("roquet2_linear", eos, stat, [1024.6_wp], &
            parameters)
      case ("oceananigans:roquetequationofstate(:cabbeling)")
         call choose("roquet2_cabbeling", eos, stat, [1024.6_wp], &
            parameters)
      case ("oceananigans:" // &
         "roquetequationofstate(:cabbelingthermobaricity)")
         call choose("roquet2_cabbeling_thermobaricity", eos, stat, &
            [1024.6_wp], parameters)
      case ("oceananigans:roquetequationofstate(:freezing)")
         call choose("roquet2_freezing", eos, stat, [1024.6_wp], &
            parameters)
      case ("oceananigans:roquetequationofstate(:secondorder)")
         call choose("roquet2_second_order", eos, stat, [1024.6_wp], &
            parameters)
      case ("oceananigans:roquetequationofstate(:simplestrealistic)")
         call choose("roquet2_simplest_realistic", eos, stat, &
            [1024.6_wp], parameters)
      case ("oceananigans:linearequationofstate")
         call choose("linear", eos, stat, [1020.0_wp, 0.000167_wp, &
            0.00078_wp, 0.0_wp, 0.0_wp, 0.0_wp], parameters)
      case ("hycom:7t_sig0", "hycom:1")
         call eos_select("hycom_7term_sigma0", eos, stat, parameters)
      case ("hycom:7t_sig2", "hycom:2")
         call eos_select("hycom_7term_sigma2", eos, stat, parameters)
      case ("hycom:9t_sig0", "hycom:3")
         call eos_select("hycom_9term_sigma0", eos, stat, parameters)
      case ("hycom:9t_sig2", "hycom:4")
         call eos_select("hycom_9term_sigma2", eos, stat, parameters)
      case ("hycom:12t_sig0", "hycom:7")
         call eos_select("hycom_12term_sigma0", eos, stat, parameters)
      case ("hycom:12t_sig2", "hycom:8")
         call eos_select("hycom_12term_sigma2", eos, stat, parameters)
      case ("hycom:17t_sig0", "hycom:5")
         call eos_select("hycom_17term_sigma0", eos, stat, parameters)
      case ("hycom:17t_sig2", "hycom:6")
         call eos_select("hycom_17term_sigma2", eos, stat, parameters)
      case ("hycom:7t_sigloc")
         call eos_select("brydon99", eos, stat, parameters)
      case ("hycom:9t_sigloc")
         call eos_select("brydon99", eos, stat, parameters)
      case ("hycom:12t_sigloc")
         call eos_select("hycom_18term", eos, stat, parameters)
      case ("hycom:17t_sigloc")
         call eos_select("jackett06_pt", eos, stat, parameters)
      case ("blom:default", "noresm:default")
         call eos_select("hycom_18term", eos, stat, parameters)
      case ("icon:eos_type=1", "icon:1", "icon-o:eos_type=1", &
         "icon-o:1")
         call choose("linear", eos, stat, [1025.022_wp, &
            2.4877514824072074e-07_wp, 0.0007453498559055319_wp, &
            0.0_wp, 0.0_wp, 0.0_wp], parameters)
      case ("icon:eos_type=2", "icon:2", "icon-o:eos_type=2", &
         "icon-o:2")
         call eos_select("mpiom", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, big], [-big, &
            big])
      case ("icon:eos_type=3", "icon:3", "icon-o:eos_type=3", &
         "icon-o:3")
         call eos_select("jackett06_pt", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, big], [-big, &
            big])
      case ("icon:eos_type=10", "icon:10", "icon-o:eos_type=10", &
         "icon-o:10")
         call eos_select("teos48", eos, stat, parameters)
      case ("mpiom:default")
         call eos_select("mpiom", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, big], [-big, &
            big])
      case ("fvcom:dens1")
         call eos_select("fvcom_dens1", eos, stat, parameters)
      case ("fvcom:dens2")
         call eos_select("fvcom_dens2", eos, stat, parameters)
      case ("fvcom:dens3")
         call eos_select("jmd95", eos, stat, parameters)
      case ("schism:ieos_type=0", "schism:0")
         call eos_select("unesco_surface", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, 42.0_wp], &
            [-2.0_wp, 40.0_wp])
      case ("schism:ieos_type=1", "schism:1")
         call choose("linear", eos, stat, [1001.0_wp, &
            9.99000999000999e-05_wp, 0.0_wp, 0.0_wp, 0.0_wp, 0.0_wp], &
            parameters)
         if (stat == 0) call eos_clamp(eos, [-big, big], [-2.0_wp, &
            40.0_wp])
      case ("pom:default", "sbpom:default")
         call eos_select("mellor91", eos, stat, parameters)
      case ("veros:eq_of_state_type=1", "veros:1")
         call choose("linear", eos, stat, [1024.0_wp, 0.000167_wp, &
            0.00078_wp, 9.85_wp, 35.0_wp, 0.0_wp], parameters)
      case ("veros:eq_of_state_type=2", "veros:2")
         call choose("vallis06_cabbeling", eos, stat, [1024.0_wp, &
            0.000167_wp, 0.00078_wp, 9.85_wp, 35.0_wp, 1e-05_wp], &
            parameters)
      case ("veros:eq_of_state_type=3", "veros:3")
         call choose("vallis06", eos, stat, [1024.0_wp, 0.000167_wp, &
            0.00078_wp, 9.85_wp, 35.0_wp, 1e-05_wp, 1.1e-08_wp, &
            1490.0_wp, 9.81_wp], parameters)
      case ("veros:eq_of_state_type=4", "veros:4")
         call choose("vallis06_thermal", eos, stat, [1024.0_wp, &
            0.000167_wp, 0.0_wp, 9.85_wp, 35.0_wp, 1e-05_wp], &
            parameters)
      case ("veros:eq_of_state_type=5", "veros:5")
         call eos_select("teos48", eos, stat, parameters)
      case ("delft3d:idensform=1", "delft3d:1", "delft3d:eckart", &
         "dflowfm:idensform=1", "dflowfm:1", "dflowfm:eckart")
         call eos_select("eckart58", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, big], [0.0_wp, &
            big])
      case ("delft3d:idensform=2", "delft3d:2", "delft3d:unesco", &
         "dflowfm:idensform=2", "dflowfm:2", "dflowfm:unesco")
         call eos_select("unesco_surface", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, big], [0.0_wp, &
            big])
      case ("delft3d:idensform=3", "delft3d:3", "dflowfm:idensform=3", &
         "dflowfm:3")
         call eos_select("unesco_surface", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, big], [0.0_wp, &
            big])
      case ("thetis:full")
         call eos_select("hycom_17term_sigma0", eos, stat, parameters)
         if (stat == 0) call eos_clamp(eos, [0.0_wp, big], [-big, &
            big])
      case ("thetis:linear")
         call choose("linear", eos, stat, [1000.0_wp, 0.0002_wp, &
            0.0007700000000000001_wp, 15.0_wp, 35.0_wp, 0.0_wp], &
            parameters)
      case ("gotm:full_teos-10", "gotm:1")
         call eos_select("teos75", eos, stat, parameters)
      case ("gotm:linear_teos-10", "gotm:2")
         call choose("linear", eos, stat, [1025.84762217575_wp, &
            0.00021372325030136_wp, 0.00074237206718869_wp, 15.0_wp, &
            35.0_wp, 0.0_wp], parameters)
      case ("gotm:linear_custom", "gotm:3")
         call choose("linear", eos, stat, [1027.0_wp, 0.0002_wp, &
            0.00075_wp, 15.0_wp, 35.0_wp, 0.0_wp], parameters)
      case ("omega:teos10")
         call eos_select("teos75", eos, stat, parameters)
      case ("omega:linear")
         call choose("linear", eos, stat, [1000.0_wp, 0.0002_wp, &
            0.0008_wp, 0.0_wp, 0.0_wp, 0.0_wp], parameters)
      case default
         stat = eos_unknown_name
      end select
   end subroutine eos_from_model

   subroutine choose(name, eos, stat, defaults, given)
      character(len=*), intent(in) :: name
      class(eos_t), allocatable, intent(out) :: eos
      integer, intent(out) :: stat
      real(wp), intent(in) :: defaults(:)
      real(wp), intent(in), optional :: given(:)
      if (present(given)) then
         call eos_select(name, eos, stat, [given, defaults(size(given) &
            + 1:)])
      else
         call eos_select(name, eos, stat, defaults)
      end if
   end subroutine choose
end module eosf_models
