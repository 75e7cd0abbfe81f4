#include "cppdefs.h"
      MODULE mod_eosf
!
!  Joins ROMS to eosf: the choice of equation, the record and labels of
!  it, the linearised routines, and the sea surface temperature.
!
      USE mod_kinds
#ifdef EOSF
      USE eosf, ONLY : eos_t, eos_select, eos_rho_eos_tile,             &
     &                 eos_rho_eos_tile_tl, eos_rho_eos_tile_ad
# ifndef EOSF_OTHER
      USE eosf, ONLY : roms_rho_eos_tile
# endif
# if defined EOSF_ABSOLUTE
      USE eosf, ONLY : pt_from_ct => teos10_pt_from_ct
# elif defined EOSF_CONSERVATIVE
      USE eosf, ONLY : pt_from_ct => jackett06_pt_from_ct
# endif
#endif
!
      implicit none
!
      PRIVATE
      PUBLIC :: eosf_initialize
!
      include "constants"
#ifdef EOSF
      PUBLIC :: eos_rho_eos_tile
# ifndef EOSF_OTHER
      PUBLIC :: roms_rho_eos_tile
# endif
      PUBLIC :: eosf_tl_rho_eos, eosf_rp_rho_eos, eosf_ad_rho_eos
# ifdef EOSF_CONSERVATIVE
      PUBLIC :: eosf_sst, eosf_tl_sst, eosf_rp_sst, eosf_ad_sst
# endif
!
      class(eos_t), allocatable, PUBLIC, PROTECTED :: eosf_equation
# ifdef EOSF_NO_TEMP_FLOOR
      real(r8), parameter, PUBLIC :: eosf_t_floor = -HUGE(1.0_r8)
# else
      real(r8), parameter, PUBLIC :: eosf_t_floor = -2.0_r8
# endif
#endif
!
      CONTAINS
!
!  inp_par ends with this, on every rank, and may be called again.
!
      SUBROUTINE eosf_initialize
      USE mod_iounits, ONLY : stdout
      USE mod_parallel, ONLY : Master
#if defined EOSF_OBSTACLE
      USE mod_scalars, ONLY : exit_flag
!
# if defined EOSF_IS_CHOSEN || defined EOSF_NO_TEMP_FLOOR
      IF (Master) WRITE (stdout,*) 'EOSF - cannot run with ', equation, &
     &  ' as asked: ', EOSF_OBSTACLE
      exit_flag=5
# else
      IF (Master) WRITE (stdout,*) 'EOSF - density stays with ROMS: ',  &
     &  EOSF_OBSTACLE
# endif
#elif defined EOSF
      USE mod_scalars, ONLY : exit_flag
      USE mod_strings, ONLY : Coptions
      USE strings_mod, ONLY : uppercase
# ifdef EOSF_CONSERVATIVE
      USE mod_scalars, ONLY : isalt, itemp
# endif
      character (len=:), allocatable :: record
      integer :: i, stat
!
      CALL eos_select (equation, eosf_equation, stat)
      IF (stat.ne.0) exit_flag=5
      IF (Master) WRITE (stdout,*)                                      &
     &  'EOSF - the equation of state is ', equation
# ifdef EOSF_SETS_LINEAR_ASIDE
      IF (Master) WRITE (stdout,*) 'EOSF - the linear one is set aside'
# endif
!
!  The output's CPP_options tell "eosf check" what was used.
!
      record=' EOSF_'//uppercase(equation)//','
# ifdef EOSF_NO_TEMP_FLOOR
      record=record//' EOSF_NO_TEMP_FLOOR,'
# endif
      IF (INDEX(Coptions,record).eq.0) Coptions=TRIM(Coptions)//record
# ifdef EOSF_OTHER
      i=INDEX(Coptions,' NONLIN_EOS,')
      IF (i.gt.0) Coptions=Coptions(:i-1)//Coptions(i+12:)
# endif
# ifdef EOSF_CONSERVATIVE
      CALL label (itemp, 'Conservative Temperature', 'Celsius',         &
     &            'sea_water_conservative_temperature')
# endif
# ifdef EOSF_ABSOLUTE
      CALL label (isalt, 'Absolute Salinity', 'g kg-1',                 &
     &            'sea_water_absolute_salinity')
# endif
#endif
      END SUBROUTINE eosf_initialize
#ifdef EOSF
# ifdef EOSF_CONSERVATIVE
!
      SUBROUTINE label (itrc, long_name, units, standard_name)
      USE mod_ncparam, ONLY : Vname, idTvar, idsurT
      integer, intent(in) :: itrc
      character (len=*), intent(in) :: long_name, units, standard_name
      integer :: i, ids(2)
!
      ids=(/ idTvar(itrc), idsurT(itrc) /)
      Vname(2,ids(1))=long_name
      Vname(2,ids(2))='surface '//long_name
      Vname(3,ids)=units
!
!  Releases up to 4.0 have no row for standard names.
!
      DO i=6,MIN(6,SIZE(Vname,1))
        Vname(i,ids)=standard_name
      END DO
      END SUBROUTINE label
!
!  At the surface, in-situ temperature is potential temperature.
!
      ELEMENTAL real(r8) FUNCTION eosf_sst (salt, temp)
      real(r8), intent(in) :: salt, temp
      eosf_sst=pt_from_ct(MAX(salt,0.0_r8), temp)
      END FUNCTION eosf_sst
!
!  Its derivatives, by central differences, which are good to 1E-10.
!
      PURE SUBROUTINE sst_slopes (salt, temp, by_salt, by_temp)
      real(r8), intent(in) :: salt, temp
      real(r8), intent(out) :: by_salt, by_temp
      real(r8), parameter :: h = 1.0E-3_r8
      by_salt=(eosf_sst(salt+h,temp)-eosf_sst(salt-h,temp))/(2*h)
      by_temp=(eosf_sst(salt,temp+h)-eosf_sst(salt,temp-h))/(2*h)
      END SUBROUTINE sst_slopes
!
!  In these three, tl_x or ad_x is that of temp on one side of the call,
!  and that of the surface temperature on the other.
!
      PURE SUBROUTINE eosf_tl_sst (salt, temp, tl_salt, tl_x)
      real(r8), intent(in) :: salt, temp, tl_salt
      real(r8), intent(inout) :: tl_x
      real(r8) :: by_salt, by_temp
      CALL sst_slopes (salt, temp, by_salt, by_temp)
      tl_x=by_salt*tl_salt+by_temp*tl_x
      END SUBROUTINE eosf_tl_sst
!
      PURE SUBROUTINE eosf_rp_sst (salt, temp, tl_salt, tl_x)
      real(r8), intent(in) :: salt, temp, tl_salt
      real(r8), intent(inout) :: tl_x
      tl_x=tl_x-temp
      CALL eosf_tl_sst (salt, temp, tl_salt-salt, tl_x)
      tl_x=tl_x+eosf_sst(salt, temp)
      END SUBROUTINE eosf_rp_sst
!
      PURE SUBROUTINE eosf_ad_sst (salt, temp, ad_salt, ad_x)
      real(r8), intent(in) :: salt, temp
      real(r8), intent(inout) :: ad_salt, ad_x
      real(r8) :: by_salt, by_temp
      CALL sst_slopes (salt, temp, by_salt, by_temp)
      ad_salt=ad_salt+by_salt*ad_x
      ad_x=by_temp*ad_x
      END SUBROUTINE eosf_ad_sst
# endif
!
!  Like ROMS's own, the tangent writes the basic state's results too.
!  ROMS linearises neither bvf nor the column integrals, so nothing is
!  given for z_w, Hz, g and rho0.
!
      SUBROUTINE eosf_tl_rho_eos (LBi, LBj, Istr, Iend, Jstr, Jend,     &
     &             temp, salt, z_r, tl_temp, tl_salt, tl_z_r,           &
     &             rho, tl_rho, rmask, alpha, tl_alpha, beta, tl_beta)
      integer, intent(in) :: LBi, LBj, Istr, Iend, Jstr, Jend
      real(r8), intent(in), dimension(LBi:,LBj:,:) :: temp, salt, z_r,  &
     &                                  tl_temp, tl_salt, tl_z_r
      real(r8), intent(inout), dimension(LBi:,LBj:,:) :: rho, tl_rho
      real(r8), intent(in), optional :: rmask(LBi:,LBj:)
      real(r8), intent(inout), optional, dimension(LBi:,LBj:) ::        &
     &                                  alpha, tl_alpha, beta, tl_beta
      real(r8) :: none(0,0,0)
!
      CALL eos_rho_eos_tile_tl (eosf_equation,                          &
     &       LBi, LBj, Istr, Iend, Jstr, Jend, temp, salt, z_r,         &
     &       none, none, 0.0_r8, 0.0_r8, tl_temp, tl_salt, tl_z_r,      &
     &       none, none, tl_rho, rmask,                                 &
     &       tl_alpha=tl_alpha, tl_beta=tl_beta, t_floor=eosf_t_floor,  &
     &       rho=rho, alpha=alpha, beta=beta)
      END SUBROUTINE eosf_tl_rho_eos
!
!  The representer's tl_ arrays hold whole fields: its results are the
!  basic state's, plus the tangent of the difference from that state.
!
      SUBROUTINE eosf_rp_rho_eos (LBi, LBj, Istr, Iend, Jstr, Jend,     &
     &             temp, salt, z_r, tl_temp, tl_salt, tl_z_r,           &
     &             rho, tl_rho, rmask, alpha, tl_alpha, beta, tl_beta)
      integer, intent(in) :: LBi, LBj, Istr, Iend, Jstr, Jend
      real(r8), intent(in), dimension(LBi:,LBj:,:) :: temp, salt, z_r,  &
     &                                  tl_temp, tl_salt, tl_z_r
      real(r8), intent(inout), dimension(LBi:,LBj:,:) :: rho, tl_rho
      real(r8), intent(in), optional :: rmask(LBi:,LBj:)
      real(r8), intent(inout), optional, dimension(LBi:,LBj:) ::        &
     &                                  alpha, tl_alpha, beta, tl_beta
      real(r8), dimension(LBi:Iend,1,SIZE(temp,3)) :: dT, dS, dz
      integer :: j
!
      DO j=Jstr,Jend
        dT(Istr:,1,:)=tl_temp(Istr:Iend,j,:)-temp(Istr:Iend,j,:)
        dS(Istr:,1,:)=tl_salt(Istr:Iend,j,:)-salt(Istr:Iend,j,:)
        dz(Istr:,1,:)=tl_z_r(Istr:Iend,j,:)-z_r(Istr:Iend,j,:)
        CALL eosf_tl_rho_eos (LBi, j, Istr, Iend, j, j,                 &
     &         temp(:,j:j,:), salt(:,j:j,:), z_r(:,j:j,:), dT, dS, dz,  &
# ifdef MASKING
     &         rmask=rmask(:,j:j),                                      &
# endif
# ifdef BULK_FLUXES
     &         alpha=alpha(:,j:j), tl_alpha=tl_alpha(:,j:j),            &
     &         beta=beta(:,j:j), tl_beta=tl_beta(:,j:j),                &
# endif
     &         rho=rho(:,j:j,:), tl_rho=tl_rho(:,j:j,:))
        tl_rho(Istr:Iend,j,:)=tl_rho(Istr:Iend,j,:)+rho(Istr:Iend,j,:)
# ifdef BULK_FLUXES
        tl_alpha(Istr:Iend,j)=tl_alpha(Istr:Iend,j)+alpha(Istr:Iend,j)
        tl_beta(Istr:Iend,j)=tl_beta(Istr:Iend,j)+beta(Istr:Iend,j)
# endif
      END DO
      END SUBROUTINE eosf_rp_rho_eos
!
      SUBROUTINE eosf_ad_rho_eos (LBi, LBj, Istr, Iend, Jstr, Jend,     &
     &             temp, salt, z_r, ad_temp, ad_salt, ad_z_r,           &
     &             ad_rho, rmask)
      integer, intent(in) :: LBi, LBj, Istr, Iend, Jstr, Jend
      real(r8), intent(in), dimension(LBi:,LBj:,:) :: temp, salt, z_r
      real(r8), intent(inout), dimension(LBi:,LBj:,:) ::                &
     &                         ad_temp, ad_salt, ad_z_r, ad_rho
      real(r8), intent(in), optional :: rmask(LBi:,LBj:)
      real(r8), dimension(0,0,0) :: none, ad_z_w, ad_Hz
!
      CALL eos_rho_eos_tile_ad (eosf_equation,                          &
     &       LBi, LBj, Istr, Iend, Jstr, Jend, temp, salt, z_r,         &
     &       none, none, 0.0_r8, 0.0_r8, ad_temp, ad_salt, ad_z_r,      &
     &       ad_z_w, ad_Hz, ad_rho, rmask, t_floor=eosf_t_floor)
      END SUBROUTINE eosf_ad_rho_eos
#endif
      END MODULE mod_eosf
