import { configureStore, createSelector, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { money, multiply, sum } from 'exactmoney';
import { EUR } from 'exactmoney/currencies';
import { useSelector } from 'react-redux';
import type { Price, Product } from './catalog';
import { MAX_QUANTITY } from './limits';

export type Cart = { lines: { product: Product; quantity: number }[]; giftCard: Price | null };

const initialState: Cart = { lines: [], giftCard: null };

const cart = createSlice({
  name: 'cart',
  initialState,
  reducers: {
    added(state, { payload: product }: PayloadAction<Product>) {
      const line = state.lines.find((each) => each.product.id === product.id);
      if (line) line.quantity = Math.min(line.quantity + 1, MAX_QUANTITY);
      else state.lines.push({ product, quantity: 1 });
    },
    removed(state, { payload: id }: PayloadAction<string>) {
      state.lines = state.lines.filter((line) => line.product.id !== id);
    },
    giftCardSet(state, { payload }: PayloadAction<Price | null>) {
      state.giftCard = payload;
    },
  },
});

export const { added, removed, giftCardSet } = cart.actions;

export const makeStore = () => configureStore({ reducer: { cart: cart.reducer } });

type State = { cart: Cart };

export const useShopSelector = useSelector.withTypes<State>();

export const selectCart = (state: State) => state.cart;

// The store holds snapshots, and the selectors make money of them.
export const selectLines = createSelector(selectCart, ({ lines }) =>
  lines.map((line) => ({ ...line, total: multiply(money(line.product.price), line.quantity) })),
);

export const selectTotal = createSelector(selectLines, selectCart, (lines, { giftCard }) =>
  sum([...lines.map((line) => line.total), giftCard ? money(giftCard) : money('0', EUR)]),
);
