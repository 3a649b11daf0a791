// What PostgreSQL prints for a `money` value under each locale. These are the LC_MONETARY facts of
// Debian 12's `locales` package (glibc 2.36, `locale -k LC_MONETARY`), as the server applies them: a
// decimal mark of several bytes becomes a point, every group has the first group's size, and what a
// locale leaves empty is as in C. Every kind of space is written as a plain one, and so for apostrophes.

type Row = readonly [
  decimalMark: string,
  groupSeparator: string,
  fractionDigits: number,
  groupSize: number,
  positive: string,
  negative: string,
  locales: string,
];

/**
 * In a layout, `#` is the number and `¤` the symbol. `locales` holds entries of `symbols:names`; a
 * second symbol is the one of an older encoding. A name with `@euro` is here only where it differs.
 */
// prettier-ignore
export const LOCALES: readonly Row[] = [
  [',', ' ', 2, 3, ' #¤', '-# ¤', '₸|KZT:kk_KZ грн.:uk_UA'],
  [',', ' ', 2, 3, '# ¤', '(# ¤)', '$:fr_CA'],
  [',', ' ', 2, 3, '# ¤', '-# ¤',
    'лв.:bg_BG €|EUR:br_FR,eu_FR,fi_FI,fr_FR,fr_LU,oc_FR,sk_SK,sv_FI Kč:cs_CZ zł:csb_PL,pl_PL,szl_PL ' +
    'EUR|€:et_EE g:ht_HT €:ia_FR Ar:mg_MG ден:mk_MK ₽:os_RU,sah_RU ₽|руб:ru_RU den:sq_MK kr:sv_SE ' +
    'CFA:wo_SN'],
  [',', ' ', 2, 3, '¤ #', '-¤ #', 'KM:bs_BA €|EUR:de_AT,lv_LV ¤:eo ₡|C=:es_CR'],
  [',', ' ', 2, 3, '¤ #', '-¤#', 'kr:nn_NO'],
  [',', ' ', 2, 3, '¤ #', '¤ #-', 'ƒ:pap_AW,pap_CW'],
  [',', ' ', 2, 3, '¤#', '¤-#', 'kr:nb_NO'],
  [',', '.', 0, 3, '# ¤', '-# ¤', 'kr:is_IS'],
  [',', '.', 0, 3, '#¤', '-¤#', '₫:vi_VN'],
  [',', '.', 0, 3, '¤ #', '-¤ #', '€:eu_ES@euro din:sr_RS@latin'],
  [',', '.', 2, 3, '# ¤', '-# ¤',
    '€:an_ES,ast_ES,ca_AD,ca_ES@valencia,ca_FR,ca_IT,dsb_DE,fy_DE,lb_LU,nds_DE,nl_BE@euro,sgs_LT,sr_ME ' +
    '€|EUR:ca_ES,de_DE,es_ES,fr_BE,hr_HR,hsb_DE,lt_LT,pt_PT,sl_SI,wa_BE $:es_CU Ft:hu_HU DA:kab_DZ ' +
    '₺|TL:ku_TR,tr_CY,tr_TR FC:ln_CD FRw:rw_RW дин:sr_RS'],
  [',', '.', 2, 3, '#¤', '-#¤', '€:el_CY,el_GR'],
  [',', '.', 2, 3, '¤ #', '-¤ #',
    '€|EUR:de_IT,eu_ES,gl_ES,it_IT $:es_AR,es_CL,es_CO,es_EC,es_UY Bs:es_BO Gs.:es_PY Bs.:es_VE ' +
    '€:fur_IT,lij_IT,sc_IT R$:pt_BR Lei:ro_RO'],
  [',', '.', 2, 3, '¤ #', '¤ -#',
    'kr.:da_DK,en_DK,fo_FO,kl_GL €:fy_NL,li_BE,li_NL,nds_NL Afl.:nl_AW €|EUR:nl_BE,nl_NL'],
  [',', '.', 2, 3, '¤ #', '¤- #', '€|EUR:de_BE,de_LU'],
  [',', '.', 2, 3, '¤#', '-¤#', 'Rp:id_ID ₾|GEL:ka_GE'],
  [',', '.', 2, 3, '¤#', '¤-#', 'kr:se_NO'],
  [',', '.', 3, 3, '¤#', '-¤#', 'L:sq_AL'],
  ['.', ' ', 2, 3, '# ¤', '-# ¤',
    '₼:az_AZ руб:be_BY,tg_TJ Rub:be_BY@latin ₽:ce_RU,cv_RU,mhr_RU,tt_RU,tt_RU@iqtelif ₴:crh_UA ' +
    'сом:ky_KG ₮:mn_MN ₴|грн:ru_UA'],
  ['.', ' ', 2, 3, '¤ #', '-¤ #', '$:es_MX,nhn_MX ₨:mfe_MU'],
  ['.', ' ', 2, 3, '¤#', '-¤#', 'Fdj:aa_DJ,so_DJ $:unm_US'],
  ['.', "'", 2, 3, '¤ #', '¤- #', 'CHF:de_CH,de_LI,fr_CH,it_CH,wae_CH'],
  ['.', ',', 0, 3, '¤ #', '-¤ #', 'Nfk:aa_ER,aa_ER@saaho,byn_ER,gez_ER,gez_ER@abegede,ti_ER,tig_ER'],
  ['.', ',', 0, 3, '¤#', '¤-#', '￥:ja_JP ₩|KRW:ko_KR'],
  ['.', ',', 2, 3, '# ¤', '-# ¤', 'GH₵:ak_GH \u0631.\u0633:ar_SA CFA:ff_SN MANAT:tk_TM'],
  ['.', ',', 2, 3, '#¤', '-#¤', '៛:km_KH USh:lg_UG K:mnw_MM,my_MM Ks:shn_MM'],
  ['.', ',', 2, 3, '¤ #', '-¤ #',
    'S/:agr_PE,ayc_PE,es_PE,quz_PE रू:bho_NP,mai_NP,ne_NP,the_NP ৳:bn_BD RD$:es_DO Q:es_GT L:es_HN ' +
    'C$:es_NI,miq_NI B/.:es_PA $:es_PR,es_SV FJ$:hif_FJ රු:si_LK,ta_LK WS$:sm_WS ¤:syr T$:to_TO ' +
    'K:tpi_PG'],
  ['.', ',', 2, 3, '¤ #', '-¤#', '\u0783.:dv_MV Rs:pa_PK,ur_PK'],
  ['.', ',', 2, 3, '¤ #', '¤ #-', '₪:en_IL ₪|ILS:he_IL $:yi_US'],
  ['.', ',', 2, 3, '¤ #', '¤ -#', '₭:lo_LA ฿:th_TH'],
  ['.', ',', 2, 3, '¤#', '(¤#)', 'HK$:en_HK,yue_HK,zh_HK ₱|PHP:en_PH $:en_SG,zh_SG RM:ms_MY'],
  ['.', ',', 2, 3, '¤#', '-#¤', 'dh:rif_MA'],
  ['.', ',', 2, 3, '¤#', '-¤ #', '₱:fil_PH ₱|PHP:tl_PH'],
  ['.', ',', 2, 3, '¤#', '-¤#',
    '$:C,POSIX,chr_US,en_AG,en_AU,en_CA,en_NZ,en_US,en_ZW,es_US,ik_CA,iu_CA,mi_NZ,niu_NU,niu_NZ,shs_CA ' +
    'Br:aa_ET,am_ET,gez_ET,gez_ET@abegede,om_ET,sid_ET,so_ET,ti_ET,wal_ET R:af_ZA,en_ZA,nr_ZA,nso_ZA,' +
    'ss_ZA,st_ZA,tn_ZA,ts_ZA,ve_ZA,xh_ZA,zu_ZA ₹:anp_IN,ar_IN,as_IN,bhb_IN,bho_IN,bn_IN,bo_IN,brx_IN,' +
    'doi_IN,en_IN,gu_IN,hi_IN,hne_IN,kn_IN,kok_IN,ks_IN,ks_IN@devanagari,mag_IN,mai_IN,mjw_IN,ml_IN,' +
    'mni_IN,mr_IN,or_IN,pa_IN,raj_IN,sa_IN,sat_IN,sd_IN,sd_IN@devanagari,ta_IN,tcy_IN,te_IN,ur_IN ' +
    'K:bem_ZM,en_ZM,yuw_PG VT:bi_VU £:cy_GB,en_GB,gd_GB,gv_GB,kw_GB P:en_BW €|EUR:en_IE,ga_IE,mt_MT ' +
    '₦:en_NG,ha_NG,ig_NG,yo_NG SR:en_SC ֏|AMD:hy_AM NT$:nan_TW@latin,zh_TW Ksh:om_KE,so_KE,sw_KE ' +
    "S:so_SO TSh:sw_TZ soʻm|so'm:uz_UZ сўм:uz_UZ@cyrillic"],
  ['.', ',', 2, 3, '¤#', '¤-#', '￥:bo_CN,ug_CN,zh_CN'],
  ['.', ',', 2, 4, '¤#', '-¤#', 'NT$:cmn_TW,hak_TW,lzh_TW,nan_TW'],
  ['.', ',', 3, 3, '+¤ #', '¤ #-', '\u062f.\u0639:ckb_IQ'],
  ['.', ',', 3, 3, '¤ #', '¤ #-',
    '\u062f.\u0625.:ar_AE \u062f.\u0628.:ar_BH \u062f.\u062c.:ar_DZ,ber_DZ \u062c.\u0645.:ar_EG ' +
    '\u062f.\u0639.:ar_IQ \u062f.\u0623.:ar_JO \u062f.\u0643.:ar_KW \u0644.\u0644.:ar_LB ' +
    '\u062f.\u0644.:ar_LY \u062f.\u0645.:ar_MA \u0631.\u0639.:ar_OM \u0631.\u0642.:ar_QA ' +
    '\u062c.\u0633.:ar_SD £:ar_SS \u0644.\u0633.:ar_SY \u062f.\u062a.:ar_TN \u0631.\u064a.:ar_YE ' +
    'ⴷ.ⵎ.:ber_MA'],
  ['.', ',', 3, 3, '¤ #', '¤- #', 'Nu.:dz_BT'],
  ['.', '\u066c', 0, 3, '# ¤', '-# ¤', '\u0631\u06cc\u0627\u0644:az_IR,fa_IR \u060b:ps_AF'],
];
