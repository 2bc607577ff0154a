/* What a plan costs, and what to buy for it. Only prices that the user gave are counted. */

#pragma once

#include "model/material/key.h"
#include "model/plan.h"

typedef struct
{
  double stock, banding, cutting, total;
  guint n_unpriced; /* This many sheets to buy have no price, and so are missing from the total. */
} InlayCost;

typedef struct
{
  InlayMaterialKey key;
  guint n_sheets;    /* These are bars if the key is that of a bar. */
  guint n_cuts;      /* trim cuts included */
  double cut_length; /* in nanometres */
  InlayCost cost;
} InlayMaterialCost;

typedef struct
{
  guint stock; /* This is a row of the job. An offcut is fetched rather than bought. */
  guint n_sheets;
  double cost; /* NAN if the row has no price */
} InlayStockPurchase;

typedef struct
{
  const char *name;
  InlayLength thickness;
  InlayLength length; /* for the pieces placed, overlengths included */
  double cost;        /* NAN if it has no price */
} InlayBandPurchase;

/* The names are borrowed from the job. A roll's price is per metre. */
typedef struct
{
  GArray *stock;     /* InlayStockPurchase, in row order */
  GArray *bands;     /* InlayBandPurchase */
  GArray *materials; /* InlayMaterialCost */
  InlayCost cost;    /* in all */
} InlayBill;

/* Makes the bill of a plan. Cutting is counted on the sheets that have their cuts. */
InlayBill *inlay_plan_bill (const InlayJob *job, const InlayPlan *plan);
void inlay_bill_free (InlayBill *bill);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (InlayBill, inlay_bill_free)
