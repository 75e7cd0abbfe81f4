!
!  Density and what goes with it, from eosf.
!
#ifdef EOSF_OTHER
      CALL eos_rho_eos_tile (eosf_equation,                             &
#else
      CALL roms_rho_eos_tile (                                          &
#endif
     &       LBi, LBj, IstrT, IendT, JstrT, JendT,                      &
     &       t(:,:,:,nrhs,itemp), t(:,:,:,nrhs,isalt), z_r, z_w,        &
#ifdef VAR_RHO_2D
     &       Hz, g, rho0, rho, rho_a=rhoA, rho_s=rhoS,                  &
#else
     &       z_r, g, rho0, rho,                                         &
#endif
#ifdef MASKING
     &       rmask=rmask,                                               &
#endif
#ifdef BV_FREQUENCY
     &       bvf=bvf,                                                   &
#endif
#if defined LMD_SKPP    || defined LMD_BKPP         || \
    defined BULK_FLUXES || defined BALANCE_OPERATOR
     &       alpha=alpha, beta=beta,                                    &
# ifdef LMD_DDMIX
     &       alfaobeta=alfaobeta,                                       &
# endif
#endif
     &       pden=pden, t_floor=eosf_t_floor)
