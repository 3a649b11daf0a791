export {
  fromArrow,
  sumArrow,
  toArrow,
  type ArrowColumnOptions,
  type ArrowVector,
} from '@exactmoney/snapshot/arrow';
