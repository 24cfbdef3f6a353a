import { returnToShop } from '../checkout/leave.ts';

returnToShop();
